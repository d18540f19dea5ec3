#include "io/raw_table.h"

#include <algorithm>

#include "io/limits.h"
#include "table/error.h"

namespace gbfrs {

void SparseCells::check_size(Index rows, Index columns, Index line) {
  if (rows * columns <= kMaxDenseCells) return;
  fail(Fault::data, "by line ", line, " the sparse file has ", rows, " rows x ", columns,
       " columns, beyond the limit of ", kMaxDenseCells, " cells");
}

void SparseCells::write(RawTable& table, const std::vector<double>& unlisted,
                        const ForEach& for_each) const {
  for_each(size_of(table.columns),
           [&](Index j) { table.columns[j].cells.resize(table.lines.size(), unlisted[j]); });
  constexpr Index kEntriesPerTask = 1 << 16;
  for_each(size_of(entries_) / kEntriesPerTask + 1, [&](Index task) {
    const Index end = std::min((task + 1) * kEntriesPerTask, size_of(entries_));
    for (Index i = task * kEntriesPerTask; i < end; ++i) {
      table.columns[entries_[i].column].cells[entries_[i].row] = entries_[i].cell;
    }
  });
}

}  // namespace gbfrs
