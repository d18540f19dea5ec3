#include "io/read/raw_table.h"

#include <algorithm>

#include "base/error.h"
#include "io/read/limits.h"

namespace gbfrs {

void SparseCells::check_size(Index rows, Index columns, Index line) {
  if (rows * columns <= kMaxDenseCells) return;
  fail(Fault::data, "by line ", line, " the sparse file has ", rows, " rows x ", columns,
       " columns, beyond the limit of ", kMaxDenseCells, " cells");
}

void SparseCells::write(RawTable& table, const std::vector<double>& unlisted,
                        const ForEach& for_each) const {
  const Index rows = size_of(table.lines);
  std::vector<RawCells*> unmade;
  for (RawColumn& column : table.columns) {
    if (column.cells.size() == 0 && column.texts.size() == 0) unmade.push_back(&column.cells);
  }
  RawCells::reserve_together(unmade, rows, for_each);
  for_each(size_of(table.columns),
           [&](Index j) { table.columns[j].cells.fill_up_to(rows, unlisted[j]); });
  constexpr Index kEntriesPerTask = 1 << 16;
  for_each(size_of(entries_) / kEntriesPerTask + 1, [&](Index task) {
    const Index end = std::min((task + 1) * kEntriesPerTask, size_of(entries_));
    for (Index i = task * kEntriesPerTask; i < end; ++i) {
      table.columns[entries_[i].column].cells[entries_[i].row] = entries_[i].cell;
    }
  });
}

}  // namespace gbfrs
