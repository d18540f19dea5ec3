// From what the batches left to a Summary, whose table holds the sample's rows.
#include <algorithm>
#include <numeric>

#include "base/error.h"
#include "data/roles/finish.h"
#include "data/roles/identifiers.h"
#include "data/sparse.h"
#include "summary/summary_builder.h"
#include "summary/summary_parts.h"

namespace gbfrs {
namespace {

/// Cells that begin with `head`, and are `rest` from there on.
Cells cells_beginning_with(const std::vector<double>& head, Code rest) {
  const auto matrix = collect_by_column(size_of(head), 1, [&](const auto& use) {
    for (Index row = 0; row < size_of(head); ++row) use(row, 0, head[row]);
  });
  return {matrix, 0, rest};
}

}  // namespace

class SummaryBuilder::Finisher {
 public:
  Finisher(const SummaryBuilder& parts, Run& run) : parts_(parts), run_(run) {}

  Summary finish() {
    summary_.owner = owner_;
    summary_.sample.table = &table_;
    describe_table();
    check_whole_label(table_, census_, {true});  // so that there are rows to weigh
    RowTotals rows{table_.target};
    rows.add(parts_.totals_.rows(), class_places_);
    set_label_totals(summary_, rows);
    std::vector<double> weights = class_weights(summary_, run_.options, true);
    const std::vector<double> ordered = weights;
    for (std::size_t code = 0; code < class_places_.size(); ++code)
      weights[code] = ordered[class_places_[code]];
    evidence_ = parts_.totals_.evidence(weights, run_);
    judge_columns();
    choose_features();
    fill_rows(rows.heaviest);
    set_feature_evidence(summary_, evidence_, run_.options);
    return std::move(summary_);
  }

 private:
  const Tracked* tracked(const Column& column) const {
    const auto found = parts_.tracked_.find(column.index);
    return found == parts_.tracked_.end() ? nullptr : &found->second;
  }

  /// The first cell of a column that counts all the rows. A sparse one leaves out its 0.
  std::optional<double> start_of_counter(Index index) const {
    const auto found = parts_.counters_.find(index);
    if (found == parts_.counters_.end()) return std::nullopt;
    const Counter& counter = found->second;
    const double start = counter.offset + static_cast<double>(parts_.spans_.front().first);
    return counter.rows >= parts_.seen_rows() - (start == 0 ? 1 : 0) ? std::optional(start)
                                                                     : std::nullopt;
  }

  void describe_table() {
    const Shape& shape = parts_.shape_;
    table_.target = shape.target;
    table_.label_name = shape.label_name;
    table_.unnamed = shape.unnamed;
    table_.warnings = parts_.warnings_;
    table_.rows = parts_.seen_rows();
    if (shape.from_file) table_.lines = {0};  // messages then give the advice for files
    class_places_ = parts_.classes_.in_order(table_.classes);
    census_.add(parts_.census_, class_places_);
    summary_.counted = shape.counted;
    for (std::size_t k = 0; k < shape.outcomes.size(); ++k) {
      Outcome& outcome = table_.outcomes.emplace_back(
          Outcome{shape.outcomes[k], parts_.reading_.outcomes[k], {}, {}, {}});
      outcome_places_.push_back(parts_.outcomes_[k].classes.in_order(outcome.classes));
      census_.outcomes.emplace_back().add(parts_.outcomes_[k].census, outcome_places_.back());
    }
    for (const auto& [index, from] : parts_.tracked_) {
      Column& column = table_.columns.emplace_back(from.column);
      if (column.type == FeatureType::nominal)
        level_places_[index] = from.levels.in_order(column.levels);
    }
    table_.unlisted = shape.width - size_of(table_.columns);
  }

  /// Lists the sparse columns that judge_table has to see, and lets it see the first cells of each
  /// column whose name calls for that.
  void judge_columns() {
    Indices indices;
    for (const auto& entry : parts_.counters_) {
      if (start_of_counter(entry.first)) indices.push_back(entry.first);
    }
    const auto ordinary =
        std::find_if(evidence_.begin(), evidence_.end(), [&](const IndexedEvidence& one) {
          return table_.column_at(one.index) < 0 && !start_of_counter(one.index);
        });
    if (ordinary != evidence_.end())
      indices.insert(std::lower_bound(indices.begin(), indices.end(), ordinary->index),
                     ordinary->index);
    list_columns(table_,
                 table_.width() <= kWidthToListWhole ? first_indices(table_.width()) : indices);
    const Cells missing = cells_beginning_with({}, -1);
    const Cells present = cells_beginning_with({}, 0);
    for (Column& column : table_.columns) {
      const bool nominal = column.type == FeatureType::nominal;
      const Tracked* from = tracked(column);
      column.cells = from != nullptr && !from->head.empty()
                         ? cells_beginning_with(from->head, nominal ? 0 : -1)
                     : nominal ? present
                               : missing;
    }
    judge_table(
        table_, census_, [this](const Column& column) { return identifier_kind_of(column); },
        parts_.options_);
  }

  const char* identifier_kind_of(const Column& column) const {
    if (const auto start = start_of_counter(column.index)) {
      std::vector<double> head(std::min(table_.rows, kRowsLookedAt));
      std::iota(head.begin(), head.end(), *start);
      Column counter = column;
      counter.cells = Cells(head.data(), 1);
      return identifier_kind(counter, size_of(head));
    }
    if (column.type != FeatureType::nominal) return identifier_kind(column, table_.rows);
    const Tracked& from = *tracked(column);
    if (from.overflowed)
      return from.scattered ? identifier_kind(column, size_of(column.levels)) : nullptr;
    // Beyond the head every cell reads as present, so the missing ones there come off the rows.
    const auto is_missing = [](double cell) { return std::isnan(cell); };
    const Index later_missing =
        column.missing - std::count_if(from.head.begin(), from.head.end(), is_missing);
    // The levels that only rows with a count of 0 have come last, and are none of the table's.
    Column used = column;
    used.levels.resize(std::count_if(from.levels.first.begin(), from.levels.first.end(),
                                     [](Index row) { return row >= 0; }));
    return identifier_kind(used, table_.rows - std::max<Index>(0, later_missing));
  }

  void choose_features() {
    const auto searchable = [&](const Column& column) {
      return column.left_out.empty() &&
             (tracked(column) == nullptr || !tracked(column)->overflowed);
    };
    const auto left_out = [&](const IndexedEvidence& one) {
      const Index j = table_.column_at(one.index);
      return j >= 0 && !searchable(table_.columns[j]);
    };
    evidence_.erase(std::remove_if(evidence_.begin(), evidence_.end(), left_out), evidence_.end());
    const auto list_those_with_evidence = [&] {
      Indices indices;
      for (const IndexedEvidence& one : evidence_) indices.push_back(one.index);
      list_columns(table_, indices);
    };
    std::vector<std::string> wanted = run_.options.include;
    wanted.insert(wanted.end(), run_.options.adjust.begin(), run_.options.adjust.end());
    if (std::any_of(wanted.begin(), wanted.end(), is_pattern)) list_those_with_evidence();
    list_named_columns(table_, wanted);
    const Indices included = included_indices(table_, run_.options);
    keep_clearest(evidence_, included, summary_);
    list_those_with_evidence();
    list_features(summary_, candidate_columns(table_),
                  [&](const Column& column) { return !searchable(column); });
  }

  void fill_rows(double heaviest) {
    const std::vector<SampledRow>& sample = parts_.sample_;
    Indices ranks = first_indices(size_of(sample));
    std::sort(ranks.begin(), ranks.end(),
              [&](Index a, Index b) { return sample[a].number < sample[b].number; });
    std::vector<Pick> picks(sample.begin(), sample.end());
    table_.rows = size_of(sample);
    table_.lines.clear();
    for (const Index rank : ranks) {
      const SampledRow& row = sample[rank];
      picks[rank].row = size_of(table_.labels);
      table_.labels.push_back(class_places_.empty() ? row.label : class_places_[row.label]);
      if (table_.has_values()) table_.values.push_back(row.value);
      if (parts_.shape_.grouped) table_.groups.push_back(row.group);
      if (parts_.shape_.entered) table_.entries.push_back(row.entry);
      for (std::size_t k = 0; k < row.outcomes.size(); ++k) {
        Outcome& outcome = table_.outcomes[k];
        const double cell = row.outcomes[k];
        const bool number = outcome.target == TargetKind::number;
        outcome.labels.push_back(std::isnan(cell) ? -1
                                 : number         ? 0
                                                  : outcome_places_[k][static_cast<Index>(cell)]);
        if (number) outcome.values.push_back(cell);
      }
      if (parts_.shape_.weighted) table_.weights.push_back(row.weight);
      if (parts_.shape_.from_file) table_.lines.push_back(row.line);
    }
    set_sample_rows(summary_, picks,
                    parts_.rule_.chances(picks, parts_.shape_.weighted, parts_.codes()),
                    RowFacts(table_), RowList::all(table_.rows), heaviest);
    fill_cells(ranks);
  }

  /// A column is dense if a quarter of its sampled cells are stored, and otherwise sparse.
  void fill_cells(const Indices& ranks) {
    const Index columns = size_of(table_.columns);
    KeyNumbers numbers;  // of the columns' indices
    std::vector<const std::vector<Code>*> levels(columns);
    std::vector<bool> wanted(columns);
    for (Index j = 0; j < columns; ++j) {
      const Column& column = table_.columns[j];
      numbers.add(column.index);
      // An identifier's cells show whether it repeats.
      wanted[j] = (column.left_out.empty() || column.left_out == "identifier") &&
                  (tracked(column) == nullptr || !tracked(column)->overflowed);
      if (column.type == FeatureType::nominal) levels[j] = &level_places_[column.index];
    }
    const auto visit = [&](const auto& use) {
      for (Index row = 0; row < table_.rows; ++row) {
        const SampledRow& from = parts_.sample_[ranks[row]];
        for (Index i = 0; i < size_of(from.stored); ++i) {
          const Index j = table_.unlisted == 0 ? from.index(i) : numbers.find(from.index(i));
          if (j < 0 || !wanted[j]) continue;
          const double cell = from.stored[i];
          use(row, j,
              levels[j] == nullptr || std::isnan(cell)
                  ? cell
                  : (*levels[j])[static_cast<Index>(cell) - 1]);
        }
        run_.progress.poll();
      }
    };
    Indices stored(columns);
    visit([&](Index /*row*/, Index j, double /*cell*/) { ++stored[j]; });
    std::vector<Code> absent(columns);
    std::vector<std::vector<double>> dense(columns);
    for (Index j = 0; j < columns; ++j) {
      const Tracked* from = levels[j] == nullptr ? nullptr : tracked(table_.columns[j]);
      const Code usual = from == nullptr ? -1 : from->levels.names.find(from->usual);
      absent[j] = usual < 0 ? 0 : (*levels[j])[usual];
      if (4 * stored[j] > table_.rows) dense[j].assign(table_.rows, absent[j]);
    }
    const SparseMatrix::Shared sparse =
        collect_by_column(table_.rows, columns, [&](const auto& use) {
          visit([&](Index row, Index j, double cell) {
            dense[j].empty() ? use(row, j, cell) : void(dense[j][row] = cell);
          });
        });
    for (Index j = 0; j < columns; ++j) {
      table_.columns[j].cells =
          dense[j].empty() ? Cells(sparse, j, absent[j]) : Cells::owning(std::move(dense[j]));
    }
  }

  const SummaryBuilder& parts_;
  Run& run_;
  std::shared_ptr<Table> owner_ = std::make_shared<Table>();
  Table& table_ = *owner_;
  Summary summary_;
  LabelCensus census_;
  std::vector<Code> class_places_;
  std::vector<std::vector<Code>> outcome_places_;
  LevelCodes level_places_;
  std::vector<IndexedEvidence> evidence_;
};

Summary SummaryBuilder::finish(Run& run) const {
  check_usable();
  if (!shape_.known) fail(Fault::data, "the summary has no rows");
  std::vector<Pick> picks(sample_.begin(), sample_.end());
  if (!rule_.keep(picks, codes()).full && sampled_rows() < rows()) {
    fail(Fault::data, "the summary has ", rows(), " usable rows, far fewer than it was told to ",
         "expect, so its sample is too small; merge all parts first");
  }
  return Finisher(*this, run).finish();
}

}  // namespace gbfrs
