// Fitting a model, looking at it, predicting from a dataset, and saving.
#include "api_model.h"

#include "api_barrier.h"
#include "api_outputs.h"
#include "api_summary.h"
#include "io/file/file.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

const FittedModel& model_of(const gbfrs_model* model) { return required(model, "model").model; }

const FittedModel::Predicted& outcome_of(const gbfrs_model* model, Index outcome) {
  return item_at(model_of(model).outcomes(), outcome, "outcome");
}

gbfrs_model fit_model(const Summary& summary, const Selection& selection, Run& run) {
  run.progress.begin("fitting", 1);
  return {FittedModel(summary, selection, run)};
}

}  // namespace

gbfrs_status gbfrs_model_fit(const gbfrs_dataset* dataset, const gbfrs_selection* selection,
                             const gbfrs_options* options, gbfrs_model** model) {
  return guarded_create(model, "model", [&] {
    const Table& table = table_of(dataset);
    const Selection& chosen = result_of(selection);
    return with_run(options, [&](Run& run) {
      run.progress.begin("survey", 0.1);
      return fit_model(summarize(table, run), chosen, run);
    });
  });
}

gbfrs_status gbfrs_summary_fit_model(const gbfrs_summary* summary, const gbfrs_selection* selection,
                                     const gbfrs_options* options, gbfrs_model** model) {
  return guarded_create(model, "model", [&] {
    const gbfrs_summary& parts = required(summary, "summary");
    const Selection& chosen = result_of(selection);
    return with_run(options, [&](Run& run) {
      return fit_model(summary_with_columns_of(parts, chosen, run), chosen, run);
    });
  });
}

void gbfrs_model_free(gbfrs_model* model) { delete model; }

gbfrs_status gbfrs_model_count(const gbfrs_model* model, const char* what, int64_t* value) {
  return guarded([&] {
    const FittedModel& own = model_of(model);
    required(value, "value") = choose<Index>(what, "what",
                                             {{"features", size_of(own.inputs())},
                                              {"outcomes", size_of(own.outcomes())},
                                              {"outputs", own.outputs()}});
  });
}

gbfrs_status gbfrs_model_feature_name(const gbfrs_model* model, int64_t index, char* out,
                                      int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(model_of(model).inputs(), index, "index").name);
  });
}

gbfrs_status gbfrs_model_feature_type(const gbfrs_model* model, int64_t index,
                                      gbfrs_feature_type* type) {
  return guarded([&] {
    required(type, "type") = public_type(item_at(model_of(model).inputs(), index, "index").type);
  });
}

gbfrs_status gbfrs_model_outcome_name(const gbfrs_model* model, int64_t outcome, char* out,
                                      int64_t capacity, int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(outcome_of(model, outcome).name); });
}

gbfrs_status gbfrs_model_target(const gbfrs_model* model, int64_t outcome, char* out,
                                int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(target_name(outcome_of(model, outcome).target));
  });
}

gbfrs_status gbfrs_model_class_count(const gbfrs_model* model, int64_t outcome, int64_t* value) {
  return guarded([&] { required(value, "value") = size_of(outcome_of(model, outcome).classes); });
}

gbfrs_status gbfrs_model_class_name(const gbfrs_model* model, int64_t outcome, int64_t index,
                                    char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(item_at(outcome_of(model, outcome).classes, index, "index"));
  });
}

gbfrs_status gbfrs_model_predict(const gbfrs_model* model, const gbfrs_dataset* dataset,
                                 const gbfrs_options* options, double* out, int64_t capacity,
                                 int64_t* length) {
  return guarded([&] {
    const OutBuffer output(out, capacity, length);
    const FittedModel& own = model_of(model);
    const Table& table = required(dataset, "dataset").table;
    if (!output.wants(table.rows * own.outputs())) return;
    Run run = start_run(options);
    run.progress.begin("predicting", 1);
    own.predict(table, out, run);
    run.progress.finish();
  });
}

gbfrs_status gbfrs_model_to_bytes(const gbfrs_model* model, uint8_t* out, int64_t capacity,
                                  int64_t* length) {
  return guarded([&] {
    const OutBuffer output(out, capacity, length);
    give_bytes(output, out, model_of(model).to_bytes());
  });
}

gbfrs_status gbfrs_model_from_bytes(const uint8_t* bytes, int64_t size, gbfrs_model** model) {
  return guarded_create(model, "model",
                        [&] { return gbfrs_model{FittedModel(bytes_argument(bytes, size))}; });
}

gbfrs_status gbfrs_model_save(const gbfrs_model* model, const char* path) {
  return guarded([&] { write_file(path_argument(path, "path"), model_of(model).to_bytes()); });
}

gbfrs_status gbfrs_model_load(const char* path, gbfrs_model** model) {
  return guarded_create(model, "model", [&] {
    const std::string name = path_argument(path, "path");
    const std::string bytes = read_file(name);
    try {
      return gbfrs_model{FittedModel(bytes)};
    } catch (const Error& error) {
      fail(Fault::data, "cannot load '", name, "' as a model: ", error.marked());
    }
  });
}
