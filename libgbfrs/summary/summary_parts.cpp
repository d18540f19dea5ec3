#include "summary/summary_parts.h"

#include <algorithm>

#include "data/names.h"
#include "data/sparse_scan.h"
#include "math/radix_sort.h"

namespace gbfrs {

namespace {

/// Gives the sampled rows of each label code the mean weight that all its rows have, as nearly as a
/// highest weight of 1 allows.
void calibrate_weights(Summary& summary) {
  RowSet& sample = summary.sample;
  const Indices sizes = sample.class_sizes();
  std::vector<double> sums(sizes.size());
  for (Index i = 0; i < sample.size(); ++i) sums[sample.labels[i]] += sample.weights[i];
  double highest = 1;
  for (Index i = 0; i < sample.size(); ++i) {
    const Code code = sample.labels[i];
    const LabelTotals& all = summary.labels[code];
    sample.weights[i] *=
        all.weight / static_cast<double>(all.rows) * static_cast<double>(sizes[code]) / sums[code];
    highest = std::max(highest, sample.weights[i]);
  }
  for (double& weight : sample.weights) weight = std::max(weight / highest, kLeastWeight);
}

}  // namespace

void set_label_totals(Summary& summary, const RowTotals& totals) {
  const double heaviest = totals.heaviest * totals.scale().weight_unit;
  summary.labels.clear();
  for (const CodeTotals& code : totals.codes) {
    // The floor is that of the sample's weights.
    const double least = kLeastWeight * static_cast<double>(code.rows);
    summary.labels.push_back(
        {code.rows, std::max(code.sums.weight / heaviest, least),
         std::max(code.squared_weight / heaviest / heaviest, least * kLeastWeight)});
  }
}

void set_sample_rows(Summary& summary, const std::vector<Pick>& picks,
                     const std::vector<double>& chances, const RowFacts& facts,
                     const RowList& table_rows, double heaviest) {
  Indices by_number = first_indices(size_of(picks));
  radix_sort(by_number, [&](Index rank) { return picks[rank].number; });
  RowSet& sample = summary.sample;
  const bool whole = size_of(picks) == summary.rows();
  Indices rows;
  summary.order.resize(picks.size());
  for (const Index rank : by_number) {
    const Index row = picks[rank].row;
    summary.order[rank] = size_of(rows);
    summary.row_numbers.push_back(picks[rank].number);
    rows.push_back(table_rows[row]);
    sample.labels.push_back(facts.labels[row]);
    if (facts.weights != nullptr)
      sample.weights.push_back(std::max(facts.weights[row] / heaviest, kLeastWeight) /
                               (whole ? 1 : chances[rank]));
    if (facts.values != nullptr) sample.values.push_back(facts.values[row]);
  }
  if (rows != summary.row_numbers) sample.numbers = summary.row_numbers;
  sample.rows = RowList(std::move(rows));
  if (!whole && facts.weights != nullptr) calibrate_weights(summary);
}

void list_features(Summary& summary, const Indices& candidates,
                   const std::function<bool(const Column&)>& has_too_many_levels) {
  std::vector<std::string> quoted;
  for (const Index j : candidates) {
    const Column& column = summary.sample.table->columns[j];
    has_too_many_levels(column) ? quoted.push_back(in_quotes(column.name))
                                : summary.sample.features.push_back(j);
  }
  if (quoted.empty()) return;
  summary.warnings.push_back(concat("method robust passes over columns with more than ",
                                    kMostLevels, " levels: ", some_of(quoted)));
}

void keep_clearest(std::vector<IndexedEvidence>& evidence, const Indices& included,
                   Summary& summary) {
  using Rank = std::pair<double, Index>;
  const auto rank_of = [](const IndexedEvidence& one) {
    return Rank(-one.evidence.association.deviate, one.index);
  };
  std::vector<Rank> ranks;
  for (const IndexedEvidence& one : evidence) {
    if (!one.evidence.constant) ranks.push_back(rank_of(one));
  }
  if (size_of(ranks) <= kMostSearchedColumns) return;
  std::nth_element(ranks.begin(), ranks.begin() + kMostSearchedColumns, ranks.end());
  const auto dropped = [&](const IndexedEvidence& one) {
    return (one.evidence.constant || rank_of(one) >= ranks[kMostSearchedColumns]) &&
           !std::binary_search(included.begin(), included.end(), one.index);
  };
  evidence.erase(std::remove_if(evidence.begin(), evidence.end(), dropped), evidence.end());
  evidence.shrink_to_fit();
  summary.warnings.push_back(
      concat("of the ", ranks.size(), " columns that vary, the search took the ",
             kMostSearchedColumns, " that say most on their own; the others have relevance 0"));
  summary.unsearched_columns = size_of(ranks) - kMostSearchedColumns;
}

const ColumnEvidence* find_evidence(const std::vector<IndexedEvidence>& evidence, Index index) {
  const auto found =
      std::partition_point(evidence.begin(), evidence.end(),
                           [=](const IndexedEvidence& one) { return one.index < index; });
  return found != evidence.end() && found->index == index ? &found->evidence : nullptr;
}

void set_feature_evidence(Summary& summary, const std::vector<IndexedEvidence>& evidence,
                          const Options& options) {
  RowSet& sample = summary.sample;
  if (summary.unsearched_columns > 0) {
    const Indices included = included_indices(*sample.table, options);
    const auto dropped = [&](Index j) {
      const Index index = sample.table->index_of(j);
      return find_evidence(evidence, index) == nullptr &&
             !std::binary_search(included.begin(), included.end(), index);
    };
    sample.features.erase(std::remove_if(sample.features.begin(), sample.features.end(), dropped),
                          sample.features.end());
  }
  for (Index slot = 0; sample.size() < summary.rows() && slot < size_of(sample.features); ++slot) {
    const ColumnEvidence* found =
        find_evidence(evidence, sample.table->index_of(sample.features[slot]));
    summary.columns.push_back(found != nullptr ? *found : ColumnEvidence{{}, true});
  }
  summary.listed = sparse_cells_of_rows(*sample.table, sample.features, sample.rows.indices());
}

Indices included_indices(const Table& table, const Options& options) {
  Indices indices;
  for (const char* option : {"include", "adjust"}) {
    for (const Index column : named_columns(table, options, option)) indices.push_back(column);
  }
  for (Index& column : indices) column = table.index_of(column);
  std::sort(indices.begin(), indices.end());
  return indices;
}

}  // namespace gbfrs
