#include "stats/summary.h"

#include <algorithm>

#include "data/sparse_scan.h"

namespace gbfrs {

Summary summarize(const RowSet& row_set, Run& run) {
  const Options& options = run.options;
  const Index bound = options.is("max_rows", "all")    ? row_set.size()
                      : options.is("max_rows", "auto") ? 32768
                                                       : options.integer("max_rows");
  Summary summary;
  summary.labels.resize(row_set.classes());
  std::vector<std::pair<std::uint64_t, Index>> ranked;
  for (Index i = 0; i < row_set.size(); ++i) {
    LabelTotals& totals = summary.labels[row_set.labels[i]];
    ++totals.rows;
    totals.weight += row_set.weight(i);
    totals.squared_weight += row_set.weight(i) * row_set.weight(i);
    ranked.emplace_back(Random(run.seed(), row_set.number(i)).next(), i);
  }
  std::sort(ranked.begin(), ranked.end());
  const Index quota = std::max<Index>(1, bound / (8 * row_set.classes()));
  Indices taken(row_set.classes());
  for (Index rank = 0; rank < size_of(ranked); ++rank) {
    const Index i = ranked[rank].second;
    if (taken[row_set.labels[i]]++ < quota || rank < bound) summary.order.push_back(i);
  }
  Indices positions = summary.order;
  std::sort(positions.begin(), positions.end());
  for (Index& i : summary.order) {
    i = std::lower_bound(positions.begin(), positions.end(), i) - positions.begin();
  }
  for (const Index i : positions) summary.row_numbers.push_back(row_set.number(i));
  summary.sample = row_set.subset(positions);
  if (size_of(positions) < row_set.size()) summary.columns.resize(row_set.features.size());
  summary.listed =
      sparse_cells_of_rows(*row_set.table, row_set.features, summary.sample.rows.indices());
  return summary;
}

Summary summarize(const Table& table, Run& run) { return summarize(whole_table(table), run); }

}  // namespace gbfrs
