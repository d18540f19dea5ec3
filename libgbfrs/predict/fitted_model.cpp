#include "predict/fitted_model.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "base/unicode.h"
#include "data/names.h"
#include "data/roles/missing_cells.h"
#include "predict/matching.h"

namespace gbfrs {
namespace {

constexpr std::uint32_t kModelVersion = 1;
constexpr const char* kSpellingOptions[] = {"missing", "decimal", "date_order"};

Options with_order_of(const Selection& selection, Options options) {
  options.ordered = options.ordered || selection.options.ordered;
  return options;
}

FittedModel fitted_on(const Summary& summary, const Selection& selection, Run& run) {
  const OtherOptions ordered(run, with_order_of(selection, run.options));
  return {summary, columns_of_selection(*summary.sample.table, selection), run};
}

void check_finite(const Table& table, const Column& column) {
  constexpr Index kRowsAtOnce = 1024;
  double buffer[kRowsAtOnce];
  const RowList rows = RowList::all(table.rows);
  for (Index first = 0; first < table.rows && column.type == FeatureType::numeric;
       first += kRowsAtOnce) {
    const Index count = std::min(kRowsAtOnce, table.rows - first);
    const double* cells = column.cells.view(rows, first, count, buffer);
    const Index place =
        std::find_if(cells, cells + count, [](double cell) { return std::isinf(cell); }) - cells;
    if (place < count)
      fail(Fault::data, role_cell_place(table, first + place, column), " is infinite");
  }
}

}  // namespace

FittedModel::FittedModel(const Summary& summary, const Indices& columns, Run& run) {
  const OtherOptions plain(run, options_for_fitting(run.options));
  const Summary own = copy_of_columns(summary, columns);
  const Table& table = *own.sample.table;
  inputs_ = table.columns;
  for (Column& column : inputs_) {
    column.cells = {};
    column.file_column = -1;
    column.missing = 0;
  }
  if (table.outcomes.empty()) add_outcome(own, run);
  for (Index k = 0; k < size_of(table.outcomes); ++k) {
    Table single;
    const RowSet rows = rows_of_outcome(own.sample, k, single);
    if (rows.size() == 0) {
      fail(Fault::data, "the outcome ", in_quotes(single.label_name),
           " has no value in the rows that the model is fitted to");
    }
    add_outcome(narrowed(summarize(rows, run), rows.features), run);
  }
}

FittedModel::FittedModel(const Summary& summary, const Selection& selection, Run& run)
    : FittedModel(fitted_on(summary, selection, run)) {
  for (const char* name : kSpellingOptions) {
    for (const Options* options : {&selection.options, static_cast<const Options*>(&run.options)}) {
      if (options->text(name) != Options().text(name)) reading_.set(name, options->text(name));
    }
  }
}

void FittedModel::add_outcome(const Summary& summary, Run& run) {
  const Sample sample(summary, run);
  const Table& table = *summary.sample.table;
  Points<float> out_of_fold;
  outcomes_.push_back({table.label_name, table.target, table.classes,
                       Predictor(Predictor::rows_of(sample, first_indices(sample.layout.slots())),
                                 true, out_of_fold, run)});
}

Index FittedModel::outputs() const {
  Index count = 0;
  for (const Predicted& outcome : outcomes_) count += outcome.predictor.link().outputs();
  return count;
}

void FittedModel::predict(const Table& table, double* out, Run& run) const {
  if (table.rows == 0) return;
  const MissingCells missing(run.options.missing.empty() ? reading_ : run.options);
  std::vector<Column> columns;
  if (missing.empty()) {
    columns = matched_columns(table, inputs_);
  } else {
    Table cleared = table;
    missing.clear(cleared);
    columns = matched_columns(cleared, inputs_);
  }
  for (const Column& column : columns) check_finite(table, column);
  predict(columns, RowList::all(table.rows), out, run);
}

std::vector<double> FittedModel::predict(const Table& table, Run& run) const {
  std::vector<double> values(table.rows * outputs());
  predict(table, values.data(), run);
  return values;
}

void FittedModel::predict(const std::vector<Column>& columns, const RowList& rows, double* out,
                          Run& run) const {
  const Index width = outputs();
  run.workers.for_chunks(rows.size(), kPredictedRows, [&](Index begin, Index end, int worker) {
    Index own_rows[kPredictedRows];
    for (Index i = begin; i < end; ++i) own_rows[i - begin] = rows[i];
    Index first = 0;
    for (const Predicted& outcome : outcomes_) {
      const Points<float> responses = outcome.predictor.responses(columns, own_rows, end - begin);
      for (Index i = begin; i < end; ++i)
        outcome.predictor.link().apply(&responses(i - begin, 0), out + i * width + first);
      first += outcome.predictor.link().outputs();
    }
    if (worker == 0)
      run.progress.advance(static_cast<double>(end) / static_cast<double>(rows.size()));
  });
}

/// Writing changes nothing.
void FittedModel::transfer_all(Archive& archive) {
  const auto text = [&](std::string& value) {
    archive(value);
    archive.require(valid_utf8_prefix(value) == value.size());
  };
  const auto texts = [&](std::vector<std::string>& values) {
    const std::size_t count = archive.size(values.size());
    if (archive.reading()) values.resize(count);
    std::for_each(values.begin(), values.end(), text);
  };
  for (const char* name : kSpellingOptions) {
    std::string value = reading_.text(name);
    text(value);
    if (archive.reading()) reading_.set(name, value);
  }
  const std::size_t inputs = archive.size(inputs_.size());
  for (std::size_t j = 0; j < inputs; ++j) {
    Column& column = archive.reading() ? inputs_.emplace_back() : inputs_[j];
    text(column.name);
    text(column.notation);
    texts(column.levels);
    text(column.notation);
    archive(column.type, column.dated);
    archive.require(column.type >= FeatureType::numeric && column.type <= FeatureType::ordinal);
  }
  const std::size_t outcomes = archive.size(outcomes_.size());
  archive.require(outcomes > 0);
  for (std::size_t k = 0; k < outcomes; ++k) {
    Predicted& outcome = archive.reading() ? outcomes_.emplace_back() : outcomes_[k];
    text(outcome.name);
    texts(outcome.classes);
    archive(outcome.target);
    outcome.predictor.transfer(archive, inputs_);
    archive.require(outcome.target >= TargetKind::classes &&
                    outcome.target <= TargetKind::survival &&
                    (outcome.target == TargetKind::classes) == !outcome.classes.empty() &&
                    outcome.predictor.link().classes() == size_of(outcome.classes));
  }
}

FittedModel::FittedModel(std::string_view bytes) {
  Archive archive("model", kModelVersion, bytes);
  transfer_all(archive);
  archive.require_end();
}

std::string FittedModel::to_bytes() const {
  Archive archive("model", kModelVersion);
  const_cast<FittedModel&>(*this).transfer_all(archive);  // NOLINT(*-const-cast)
  return std::move(archive).finish();
}

}  // namespace gbfrs
