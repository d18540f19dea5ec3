#include "select/batch_scorer.h"

#include <algorithm>
#include <utility>

#include "base/bytes.h"
#include "base/error.h"
#include "data/counts.h"
#include "data/levels.h"
#include "data/names.h"
#include "data/roles/finish.h"
#include "data/sparse.h"
#include "select/select.h"
#include "select/suspects.h"
#include "summary/summary_builder.h"

namespace gbfrs {
namespace {

/// Version 2 added what the batches are read by.
constexpr std::uint32_t kScorerVersion = 2;

/// Completes a summary whose sample is every row and column of `table`.
Summary summary_over(Summary summary, Table table) {
  summary.owner = std::make_shared<const Table>(std::move(table));
  summary.sample.table = summary.owner.get();
  summary.sample.rows = RowList::all(summary.owner->rows);
  summary.sample.numbers = summary.row_numbers;
  Indices columns = first_indices(size_of(summary.owner->columns));
  return narrowed(std::move(summary), std::move(columns));
}

/// A copy of the sample's cells in these columns.
Summary summary_of_columns(const Summary& whole, const Indices& columns) {
  const Table& from = *whole.sample.table;
  Table table;
  table.rows = whole.sample.size();
  table.target = from.target;
  table.label_name = from.label_name;
  table.classes = from.classes;
  table.labels = whole.sample.labels;
  table.values = whole.sample.values;
  const Indices rows = whole.sample.rows.indices();
  for (const Index j : columns) {
    table.columns.push_back(column_of_rows(from.columns[j], rows));
    table.columns.back().index = -1;
  }
  return summary_over(whole, std::move(table));
}

/// All of such a summary but its cells, which are in `cells`.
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

/// For each of `names`, its place among `known`, or -1.
std::vector<Code> places_among(const std::vector<std::string>& names,
                               const std::vector<std::string>& known) {
  Dictionary places;
  for (const std::string& name : known) places.add(name);
  std::vector<Code> found(names.size());
  std::transform(names.begin(), names.end(), found.begin(),
                 [&](const std::string& name) { return places.find(name); });
  return found;
}

/// The batch's column of this name, in the model's type and levels. Any other level is missing.
Column conformed_column(const Table& batch, const Column& model) {
  static constexpr double kZero = 0;
  const auto found = std::find_if(batch.columns.begin(), batch.columns.end(),
                                  [&](const Column& column) { return column.name == model.name; });
  Column column;
  if (found != batch.columns.end()) {
    column = *found;
  } else if (batch.sparse_cells >= 0 && number_of_unnamed(model.name)) {
    column.cells = Cells(&kZero, 0);  // this batch ends before it
  } else {
    fail(Fault::data, "the rows have no column ", in_quotes(model.name),
         ", which the selection chose");
  }
  if (model.type == FeatureType::numeric && column.type != FeatureType::numeric) {
    fail(Fault::data, "the column ", in_quotes(model.name),
         " holds categories here, but numbers in the summary");
  }
  Column conformed = model;
  conformed.cells = column.cells;
  if (model.type == FeatureType::numeric) return conformed;
  make_nominal(column, batch.rows);
  const std::vector<Code> places = places_among(column.levels, model.levels);
  std::vector<Code> codes = codes_of(column, batch.rows);
  for (Code& code : codes) code = code < 0 ? -1 : places[code];
  conformed.cells = Cells::owning(std::move(codes));
  return conformed;
}

void conform_classes(Table& batch, const Table& model) {
  if (batch.target != model.target) {
    fail(Fault::data, "the rows' target is of the kind ", target_name(batch.target),
         ", but the summary's is ", target_name(model.target));
  }
  if (batch.target != TargetKind::classes) return;
  const std::vector<Code> places = places_among(batch.classes, model.classes);
  for (Index row = 0; row < batch.rows; ++row) {
    Code& label = batch.labels[row];
    if (label < 0) continue;
    if (places[label] < 0) {
      fail(Fault::data, row_place(batch, row), " has the class ", in_quotes(batch.classes[label]),
           ", which the summary has never seen");
    }
    label = places[label];
  }
  batch.classes = model.classes;
}

}  // namespace

BatchScorer::BatchScorer(const Summary& summary, const Selection& selection,
                         const Options& table_options, TableReading reading, Run& run)
    : reading_(std::move(reading)) {
  for (const char* name : kSummaryOptions) options_.set(name, table_options.text(name));
  for (const char* name : {"seed", "class_weight"}) options_.set(name, run.options.text(name));
  start(summary_of_columns(summary, columns_to_score_on(summary, selection, run)), run);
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
  const Options given = std::exchange(run.options, options_);
  scorer_ = std::make_shared<const LabelScorer>(std::move(summary), run);
  run.options = given;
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
  Options wishes;  // conformed_column makes columns nominal, and needs no others
  wishes.set("target", options_.text("target"));
  for (Column& column : batch.columns) {
    if (std::find(names.begin(), names.end(), column.name) == names.end())
      column.left_out = "ignored";
  }
  wishes.set("numeric", options_.text("numeric"));
  check_rows(batch, wishes, run.for_each());
  conform_classes(batch, model);
  std::vector<Column> columns;
  for (const Column& column : model.columns) columns.push_back(conformed_column(batch, column));
  batch.columns = std::move(columns);
  batch.unlisted = 0;
  Suspects suspects = scorer_->score(batch, first_row, run);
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
