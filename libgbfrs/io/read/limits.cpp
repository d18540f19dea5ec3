#include "io/read/limits.h"

#include "base/error.h"

namespace gbfrs {

void check_column_limit(Index columns, Index line) {
  if (columns <= kMaxColumns) return;
  fail(Fault::data, "line ", line, " goes beyond the limit of ", kMaxColumns, " columns");
}

void check_cell_limit(std::size_t bytes, Index line) {
  if (bytes <= kMaxCellBytes) return;
  fail(Fault::data, "line ", line, " has a cell beyond the limit of ", kMaxCellBytes, " bytes");
}

}  // namespace gbfrs
