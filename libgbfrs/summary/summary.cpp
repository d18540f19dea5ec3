// The summary of a table in memory.
#include "summary/summary.h"

#include <algorithm>

#include "data/names.h"
#include "data/sparse_scan.h"
#include "math/radix_sort.h"
#include "summary/summary_parts.h"

namespace gbfrs {
namespace {

/// What a row set says of each row of its table.
Table facts_by_table_row(const RowSet& row_set) {
  const Table& table = *row_set.table;
  Table facts;
  facts.rows = table.rows;
  facts.target = table.target;
  facts.classes = table.classes;
  facts.labels.resize(table.rows, -1);
  facts.counts.resize(table.rows);
  facts.weights.resize(row_set.weights.empty() ? 0 : table.rows);
  facts.values.resize(row_set.values.empty() ? 0 : table.rows);
  for (Index i = 0; i < row_set.size(); ++i) {
    const Index row = row_set.rows[i];
    facts.labels[row] = row_set.labels[i];
    ++facts.counts[row];
    if (!facts.weights.empty()) facts.weights[row] = row_set.weights[i];
    if (!facts.values.empty()) facts.values[row] = row_set.values[i];
  }
  return facts;
}

/// All but the columns' evidence. Returns the totals of the rows.
RowTotals draw_sample(Summary& summary, const Indices& features, const RowFacts& facts,
                      const RowList& table_rows, const Indices& numbers, Run& run) {
  const Table& table = *summary.sample.table;
  RowTotals totals = RowTotals::of(facts, {table.target}, run);
  const SampleRule rule(run.options);
  std::vector<Pick> picks = rule.draw(facts, totals, numbers, 0, {}, run);
  if (rule.cells_matter(size_of(picks), table.width()))
    rule.count_cells(table, table_rows, picks, run);
  rule.keep(picks, facts.codes);
  set_label_totals(summary, totals);
  set_sample_rows(summary, picks, facts, table_rows, totals.heaviest);
  std::vector<std::string> passed_over;
  for (const Index j : features) {
    const Column& column = table.columns[j];
    if (column.type == FeatureType::nominal && size_of(column.levels) > kMostLevels) {
      passed_over.push_back(column.name);
    } else {
      summary.sample.features.push_back(j);
    }
  }
  warn_of_too_many_levels(summary, passed_over);
  return totals;
}

bool needs_every_row(const Summary& summary) {
  return summary.sample.size() < summary.rows() ||
         size_of(summary.sample.features) > kMostSearchedColumns;
}

/// `facts` are by the table's rows.
void weigh_columns(Summary& summary, const RowFacts& facts, const RowTotals& rows, Run& run) {
  const Table& table = *summary.sample.table;
  Indices& features = summary.sample.features;
  std::vector<IndexedEvidence> evidence;
  if (needs_every_row(summary)) {
    ColumnTotals totals(table.target);
    totals.add(table, features, facts, rows, {}, run);
    evidence = totals.evidence(class_weights(summary, run.options, true), run);
    const Indices included = included_indices(table, run.options);
    if (keep_clearest(evidence, included, summary)) {
      const auto dropped = [&](Index j) {
        const Index index = table.index_of(j);
        return find_evidence(evidence, index) == nullptr &&
               !std::binary_search(included.begin(), included.end(), index);
      };
      features.erase(std::remove_if(features.begin(), features.end(), dropped), features.end());
    }
  }
  set_feature_evidence(summary, evidence);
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

void set_sample_rows(Summary& summary, const std::vector<Pick>& picks, const RowFacts& facts,
                     const RowList& table_rows, double heaviest) {
  Indices by_number = first_indices(size_of(picks));
  radix_sort(by_number, [&](Index rank) { return picks[rank].number; });
  RowSet& sample = summary.sample;
  Indices rows;
  summary.order.resize(picks.size());
  for (const Index rank : by_number) {
    const Index row = picks[rank].row;
    summary.order[rank] = size_of(rows);
    summary.row_numbers.push_back(picks[rank].number);
    rows.push_back(table_rows[row]);
    sample.labels.push_back(facts.labels[row]);
    if (facts.weights != nullptr)
      sample.weights.push_back(std::max(facts.weights[row] / heaviest, kLeastWeight));
    if (facts.values != nullptr) sample.values.push_back(facts.values[row]);
  }
  if (rows != summary.row_numbers) sample.numbers = summary.row_numbers;
  sample.rows = RowList(std::move(rows));
}

void warn_of_too_many_levels(Summary& summary, const std::vector<std::string>& names) {
  if (names.empty()) return;
  std::vector<std::string> quoted(names.size());
  std::transform(names.begin(), names.end(), quoted.begin(), in_quotes);
  summary.warnings.push_back(concat("method robust passes over columns with more than ",
                                    kMostLevels, " levels: ", some_of(quoted)));
}

bool keep_clearest(std::vector<IndexedEvidence>& evidence, const Indices& included,
                   Summary& summary) {
  using Rank = std::pair<double, Index>;
  const auto rank_of = [](const IndexedEvidence& one) {
    return Rank(-one.evidence.association.deviate, one.index);
  };
  std::vector<Rank> ranks;
  for (const IndexedEvidence& one : evidence) {
    if (!one.evidence.constant) ranks.push_back(rank_of(one));
  }
  if (size_of(ranks) <= kMostSearchedColumns) return false;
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
  return true;
}

const ColumnEvidence* find_evidence(const std::vector<IndexedEvidence>& evidence, Index index) {
  const auto found =
      std::partition_point(evidence.begin(), evidence.end(),
                           [=](const IndexedEvidence& one) { return one.index < index; });
  return found != evidence.end() && found->index == index ? &found->evidence : nullptr;
}

void set_feature_evidence(Summary& summary, const std::vector<IndexedEvidence>& evidence) {
  const RowSet& sample = summary.sample;
  for (Index slot = 0; sample.size() < summary.rows() && slot < size_of(sample.features); ++slot) {
    const ColumnEvidence* found =
        find_evidence(evidence, sample.table->index_of(sample.features[slot]));
    summary.columns.push_back(found != nullptr ? *found : ColumnEvidence{{}, true});
  }
  summary.listed = sparse_cells_of_rows(*sample.table, sample.features, sample.rows.indices());
}

Indices included_indices(const Table& table, const Options& options) {
  Indices indices = named_columns(table, options, "include");
  for (Index& column : indices) column = table.index_of(column);
  std::sort(indices.begin(), indices.end());
  return indices;
}

Summary summarize(const RowSet& row_set, Run& run) {
  Summary summary;
  summary.sample.table = row_set.table;
  const bool all_rows =
      row_set.size() == row_set.table->rows && row_set.rows.adjacent(0, row_set.size());
  const Indices numbers = !row_set.numbers.empty() ? row_set.numbers
                          : all_rows               ? Indices()
                                                   : row_set.rows.indices();
  const RowFacts facts(row_set);
  const RowTotals rows = draw_sample(summary, row_set.features, facts, row_set.rows, numbers, run);
  if (all_rows || !needs_every_row(summary)) {
    weigh_columns(summary, facts, rows, run);
  } else {
    const Table by_row = facts_by_table_row(row_set);
    weigh_columns(summary, RowFacts(by_row), rows, run);
  }
  return summary;
}

Summary summarize(const Table& table, Run& run) {
  Summary summary;
  summary.sample.table = &table;
  const RowFacts facts(table);
  const RowTotals rows =
      draw_sample(summary, candidate_columns(table), facts, RowList::all(table.rows), {}, run);
  weigh_columns(summary, facts, rows, run);
  return summary;
}

Summary narrowed(Summary summary, Indices columns) {
  summary.sample.features = std::move(columns);
  summary.columns.clear();
  summary.unsearched_columns = 0;
  summary.listed = sparse_cells_of_rows(*summary.sample.table, summary.sample.features,
                                        summary.sample.rows.indices());
  return summary;
}

}  // namespace gbfrs
