#include "select/batch_scorer.h"

#include <algorithm>

#include "base/bytes.h"
#include "base/error.h"
#include "data/names.h"
#include "data/roles/finish.h"
#include "data/sparse.h"
#include "predict/matching.h"
#include "select/suspects.h"
#include "summary/summary_builder.h"

namespace gbfrs {
namespace {

/// Version 2 added what the batches are read by, groups, entries, and whether rows are in time
/// order.
constexpr std::uint32_t kScorerVersion = 2;

/// All of a scorer's summary but its cells, which are in `cells`.
void transfer_scorer(Archive& archive, Options& options, Summary& summary, Table& table,
                     std::vector<std::vector<double>>& cells) {
  for (const OptionSpec& spec : option_table()) {
    const std::string_view name = spec.name;
    if (name != "class_weight" &&
        std::find(kSummaryOptions.begin(), kSummaryOptions.end(), name) == kSummaryOptions.end())
      continue;
    std::string value = options.text(name);
    archive(value);
    options.set(name, value);
  }
  archive(table.target, table.label_name, table.classes, table.labels, table.values,
          summary.sample.weights, summary.order, summary.row_numbers, cells);
  table.columns.resize(cells.size());
  for (Column& column : table.columns)
    archive(column.name, column.type, column.levels, column.missing);
  summary.labels.resize(archive.size(summary.labels.size()));
  for (LabelTotals& totals : summary.labels)
    archive(totals.rows, totals.weight, totals.squared_weight);
  if (archive.version() > 1) archive(table.groups, table.entries, options.ordered);
}

void check_read_scorer(const Archive& archive, const Summary& summary, const Table& table,
                       const std::vector<std::vector<double>>& cells) {
  const auto all = [](const auto& items, const auto& holds) {
    return std::all_of(items.begin(), items.end(), holds);
  };
  archive.require(table.target >= TargetKind::classes && table.target <= TargetKind::survival &&
                  table.rows > 0);
  archive.require(size_of(summary.labels) == table.label_codes() &&
                  size_of(summary.row_numbers) == table.rows);
  archive.require(size_of(table.values) == (table.target == TargetKind::classes ? 0 : table.rows));
  archive.require(summary.sample.weights.empty() || size_of(summary.sample.weights) == table.rows);
  archive.require(all(table.labels, [&](Code code) {
    return code >= 0 && code < table.label_codes() && summary.labels[code].rows > 0;
  }));
  archive.require(all(table.values, [](double value) { return std::isfinite(value); }));
  archive.require(
      all(summary.sample.weights, [](double weight) { return weight > 0 && weight <= 1; }));
  archive.require((table.groups.empty() || size_of(table.groups) == table.rows) &&
                  (table.entries.empty() || table.entries.size() == table.values.size()));
  archive.require(all(table.entries, [](double entry) { return std::isfinite(entry); }));
  Indices order = summary.order;
  std::sort(order.begin(), order.end());
  archive.require(order == first_indices(table.rows));
  for (std::size_t j = 0; j < cells.size(); ++j) {
    const Column& column = table.columns[j];
    archive.require(size_of(cells[j]) == table.rows && column.type >= FeatureType::numeric &&
                    column.type <= FeatureType::ordinal);
    archive.require(all(cells[j], [&](double cell) {
      if (column.type == FeatureType::numeric || std::isnan(cell)) return !std::isinf(cell);
      return cell >= 0 && cell < static_cast<double>(column.levels.size());
    }));
  }
}

/// A class that the summary has not seen comes after its own.
void conform_classes(Table& batch, const Table& model) {
  if (batch.target != model.target) {
    fail(Fault::data, "the rows' target is of the kind ", target_name(batch.target),
         ", but the summary's is ", target_name(model.target));
  }
  if (batch.target != TargetKind::classes) return;
  Dictionary classes;
  for (const std::string& name : model.classes) classes.add(name);
  std::vector<Code> places;
  for (const std::string& name : batch.classes) places.push_back(classes.add(name));
  for (Code& label : batch.labels) label = label < 0 ? label : places[label];
  batch.classes = classes.texts();
}

}  // namespace

BatchScorer::BatchScorer(const Summary& summary, const Selection& selection,
                         const Options& table_options, TableReading reading, Run& run)
    : reading_(std::move(reading)) {
  for (const char* name : kSummaryOptions) options_.set(name, table_options.text(name));
  for (const char* name : {"seed", "class_weight"}) options_.set(name, run.options.text(name));
  options_.ordered = run.options.ordered || selection.options.ordered;
  start(summary_to_score_on(summary, selection), run);
}

BatchScorer::BatchScorer(std::string_view bytes) {
  Archive archive("scorer", kScorerVersion, bytes);
  Summary summary;
  Table table;
  std::vector<std::vector<double>> cells;
  transfer_scorer(archive, options_, summary, table, cells);
  if (archive.version() > 1) archive(reading_);
  archive.require_end();
  table.rows = size_of(table.labels);
  check_read_scorer(archive, summary, table, cells);
  for (std::size_t j = 0; j < cells.size(); ++j)
    table.columns[j].cells = Cells::owning(std::move(cells[j]));
  summary.sample.labels = table.labels;
  summary.sample.values = table.values;
  Options one_thread = options_;
  one_thread.set("threads", "1");
  Run run(one_thread);
  start(summary_over(std::move(summary), std::move(table)), run);
}

/// Only the options that the bytes carry may shape the scorer, so that a copy scores alike.
void BatchScorer::start(Summary summary, Run& run) {
  const OtherOptions own(run, options_for_fitting(options_));
  scorer_ = std::make_shared<const LabelScorer>(std::move(summary), run);
}

Suspects BatchScorer::score(Table batch, Index first_row, Run& run) const {
  const Table& model = *scorer_->summary().sample.table;
  if (batch.rows == 0) return {{}, {}, {}, {}, model.classes, model.target, {}, {}, {}, 0};
  undo_judgement(batch);
  batch.first_row = std::max<Index>(0, first_row);
  reading_.read(batch, run.options);
  batch.target_is_open = false;
  std::vector<std::string> names;
  for (const Column& column : model.columns) names.push_back(column.name);
  list_named_columns(batch, names);
  Options wishes;  // matched_columns makes columns nominal, and needs no others
  wishes.set("target", options_.text("target"));
  for (Column& column : batch.columns) {
    if (std::find(names.begin(), names.end(), column.name) == names.end())
      column.left_out = "ignored";
  }
  wishes.set("numeric", options_.text("numeric"));
  check_rows(batch, wishes, run.for_each());
  conform_classes(batch, model);
  Suspects suspects = scorer_->score(batch, matched_columns(batch, model.columns), run);
  suspects.rows = first_indices(batch.rows);
  for (Index& row : suspects.rows) row += batch.first_row;
  return suspects;
}

std::string BatchScorer::to_bytes() const {
  Summary summary = scorer_->summary();
  Table table = *summary.sample.table;
  Options options = options_;
  const Indices rows = first_indices(table.rows);
  std::vector<std::vector<double>> cells;
  for (const Column& column : table.columns)
    column.cells.gather(rows.data(), table.rows, cells.emplace_back(table.rows).data());
  Archive archive("scorer", kScorerVersion);
  transfer_scorer(archive, options, summary, table, cells);
  TableReading reading = reading_;
  archive(reading);
  return std::move(archive).finish();
}

}  // namespace gbfrs
