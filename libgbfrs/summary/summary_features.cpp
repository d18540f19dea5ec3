// What a summary tells of its features and classes.
#include <algorithm>

#include "data/sparse.h"
#include "summary/summary.h"

namespace gbfrs {

ListedCells Summary::sparse_cells(Index slot) const {
  const Index first = listed->start(slot);
  return {listed->indices() + first, listed->doubles() + first, listed->start(slot + 1) - first,
          sample.table->columns[sample.features[slot]].cells.absent()};
}

std::vector<double> class_weights(const Summary& summary, const Options& options, bool lift_rare) {
  Indices sizes;
  std::vector<double> totals;
  for (const LabelTotals& label : summary.labels) {
    sizes.push_back(label.rows);
    totals.push_back(label.weight);
  }
  return class_weights(*summary.sample.table, sizes, totals, options, lift_rare);
}

void describe_features(const Summary& summary, Selection& selection) {
  const Table& table = *summary.sample.table;
  const Indices& features = summary.sample.features;
  const auto worth_listing = [&](Index j) {
    const Column& column = table.columns[j];
    return table.width() <= kWidthToListWhole || !column.cells.sparse() ||
           !column.left_out.empty() || std::binary_search(features.begin(), features.end(), j) ||
           column.type != FeatureType::numeric ||
           index_of_unnamed(table, column.name) != table.index_of(j);
  };
  selection.features.clear();
  selection.features.reserve(table.columns.size());
  for (Index j = 0; j < size_of(table.columns); ++j) {
    if (!worth_listing(j)) continue;
    const Column& column = table.columns[j];
    selection.features.push_back({column.name, column.type, 0, column.left_out, column.file_column,
                                  kMissing, table.index_of(j)});
  }
  selection.unlisted = table.width() - size_of(selection.features);
  selection.first_number = table.unnamed.first_number;
  selection.first_file_column = table.unnamed.first_file_column;
  selection.rows = summary.rows();
  selection.unlabeled_rows = table.unlabeled_rows;
  selection.missing_cells = table.missing_cells;
}

FeatureSummary& listed_feature(Selection& selection, const Table& table, Index column) {
  const Index index = table.index_of(column);
  if (selection.unlisted == 0) return selection.features[index];
  return *std::partition_point(selection.features.begin(), selection.features.end(),
                               [=](const FeatureSummary& other) { return other.index < index; });
}

}  // namespace gbfrs
