#include "data/counts.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/error.h"
#include "data/names.h"

namespace gbfrs {
void check_counts(Table& table) {
  double total = 0;
  for (Index row = 0; row < size_of(table.counts); ++row) {
    double& count = table.counts[row];
    if (table.labels[row] < 0 && std::isnan(count)) count = 1;
    if (!std::isfinite(count) || count < 0 || count != std::floor(count)) {
      fail(Fault::data, "the count of ", row_place(table, row), " is ",
           std::isnan(count) ? "missing" : format_number(count),
           "; a count is a whole number of 0 or more (", option_flag("weights"),
           " takes fractions)");
    }
    total += count;
  }
  if (total > static_cast<double>(kMostCountedRows)) {
    fail(Fault::data, "the counts add up to ", total, " rows, and the limit is ", kMostCountedRows,
         "; divide them by a common factor, or give them as ", option_flag("weights"));
  }
}

Index counted_rows(const Table& table) {
  if (table.counts.empty()) return table.rows;
  return static_cast<Index>(std::accumulate(table.counts.begin(), table.counts.end(), 0.0));
}

void check_expandable(const Table& table) {
  if (table.counts.empty() || counted_rows(table) <= kMostExpandedRows) return;
  fail(Fault::data, "the counts add up to ", counted_rows(table), " rows. Selecting by method ",
       "robust takes that many, but all else takes at most ", kMostExpandedRows,
       "; divide the counts by a common factor, or give them as ", option_flag("weights"));
}

Indices expanded_rows(const Table& table, Index most) {
  Indices rows;
  for (Index row = 0; row < table.rows && size_of(rows) < most; ++row) {
    rows.insert(rows.end(), std::min(table.count(row), most - size_of(rows)), row);
  }
  return rows;
}

Column column_of_rows(const Column& column, const Indices& rows) {
  std::vector<double> cells(rows.size());
  column.cells.gather(rows.data(), size_of(rows), cells.data());
  Column copy = column;
  copy.cells = Cells::owning(std::move(cells));
  return copy;
}

}  // namespace gbfrs
