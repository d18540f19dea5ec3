// The calls of a model that read rows, from a file or an Arrow stream.
#include "api_barrier.h"
#include "api_model.h"
#include "io/arrow/arrow_reader.h"
#include "io/file/text_output.h"
#include "io/read/new_rows.h"
#include "io/report/predictions_csv.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

/// The lines for a batch, in pieces that are written side by side.
std::vector<std::string> predicted_lines(const FittedModel& model, const PredictionsCsv& csv,
                                         const Table& batch, Run& run) {
  constexpr Index kRowsInPiece = 4096;
  const std::vector<double> outputs = model.predict(batch, run);
  std::vector<std::string> pieces((batch.rows + kRowsInPiece - 1) / kRowsInPiece);
  run.workers.for_chunks(batch.rows, kRowsInPiece, [&](Index begin, Index end, int /*worker*/) {
    csv.append_rows(&outputs[begin * model.outputs()], end - begin, pieces[begin / kRowsInPiece]);
  });
  return pieces;
}

void predict_file(const FittedModel& model, const std::string& input_path,
                  const std::string& output_path, Run& run) {
  // A row of a narrow file may give many more outputs than it has cells.
  const Index cells =
      2'000'000 / (1 + model.outputs() / std::max<Index>(size_of(model.inputs()), 1));
  PredictionsCsv csv;
  for (const auto& outcome : model.outcomes()) csv.add_outcome(outcome.name, outcome.classes);
  const Options options = options_for_new_rows(run.options, model.reading());
  run.progress.begin("predicting", 1);
  std::optional<InputFile> input(std::in_place, input_path);
  TextOutput output(output_path);
  TextSource text(*input, options, run.progress);
  Run batches = run_for_batches(run);
  const auto write = [&](const Table& batch) {
    const std::vector<std::string> pieces = predicted_lines(model, csv, batch, batches);
    if (batch.first_row == 0) output.write(csv.header());
    for (const std::string& piece : pieces) output.write(piece);
  };
  read_new_rows(text, model.inputs(), options, cells, write, run.progress, batches.for_each());
  input.reset();  // Windows cannot replace a file that is open
  output.commit();
}

}  // namespace

gbfrs_status gbfrs_model_predict_file(const gbfrs_model* model, const char* input_path,
                                      const char* output_path, const gbfrs_options* options) {
  return guarded([&] {
    const FittedModel& fitted = required(model, "model").model;
    const std::string input = path_argument(input_path, "input_path");
    const std::string output = path_argument(output_path, "output_path");
    Run run = start_run(options);
    predict_file(fitted, input, output, run);
    finish_after_change(run);
  });
}

gbfrs_status gbfrs_model_read(const gbfrs_model* model, const char* path,
                              const gbfrs_options* options, gbfrs_dataset** dataset) {
  return guarded_create(dataset, "dataset", [&] {
    const FittedModel& fitted = required(model, "model").model;
    const std::string name = path_argument(path, "path");
    return with_run(options, [&](Run& run) {
      const Options reading = options_for_new_rows(run.options, fitted.reading());
      run.progress.begin("reading", 1);
      InputFile input(name);
      TextSource text(input, reading, run.progress);
      gbfrs_dataset rows{{}, true};
      const auto keep = [&rows](Table whole) { rows.table = std::move(whole); };
      read_new_rows(text, fitted.inputs(), reading, kWholeFile, keep, run.progress, run.for_each());
      return rows;
    });
  });
}

gbfrs_status gbfrs_model_read_arrow(const gbfrs_model* model, ArrowArrayStream* stream,
                                    const gbfrs_options* options, gbfrs_dataset** dataset) {
  ArrowOwner<ArrowArrayStream> owned(stream);
  return guarded_create(dataset, "dataset", [&] {
    const FittedModel& fitted = required(model, "model").model;
    required(stream, "stream");
    return with_run(options, [&](Run& run) {
      const Options reading = options_for_new_rows(run.options, fitted.reading());
      run.progress.begin("reading", 1);
      return gbfrs_dataset{
          read_new_rows(*owned.get(), fitted.inputs(), reading, run.progress, run.for_each()),
          true};
    });
  });
}
