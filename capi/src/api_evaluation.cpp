// Evaluating, and looking at an evaluation.
#include "api_barrier.h"
#include "api_fields.h"
#include "api_handles.h"
#include "api_outputs.h"
#include "evaluate/evaluate.h"

using namespace gbfrs;
using namespace gbfrs::api;

gbfrs_status gbfrs_evaluate(const gbfrs_dataset* dataset, const gbfrs_options* options,
                            gbfrs_evaluation** evaluation) {
  return guarded_create(evaluation, "evaluation", [&] {
    const Table& table = table_of(dataset);
    return with_run(options, [&](Run& run) {
      return gbfrs_evaluation{evaluate(whole_table(table), run), FeatureIndices(table)};
    });
  });
}

void gbfrs_evaluation_free(gbfrs_evaluation* evaluation) { delete evaluation; }

gbfrs_status gbfrs_evaluation_count(const gbfrs_evaluation* evaluation, const char* what,
                                    int64_t* value) {
  return guarded([&] {
    const Evaluation& result = result_of(evaluation);
    required(value, "value") = count_named(what,
                                           {{"entries", size_of(result.entries)},
                                            {"features", evaluation->features.width()},
                                            {"warnings", size_of(result.warnings)}},
                                           evaluation_fields(), result);
  });
}

gbfrs_status gbfrs_evaluation_method(const gbfrs_evaluation* evaluation, int64_t entry, char* out,
                                     int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(item_at(result_of(evaluation).entries, entry, "entry").method);
  });
}

gbfrs_status gbfrs_evaluation_measure(const gbfrs_evaluation* evaluation, const char* what,
                                      double* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Field<EvaluationEntry>& field = field_named(what, entry_fields());
    const std::vector<EvaluationEntry>& entries = result_of(evaluation).entries;
    OutBuffer(out, capacity, length).give_each(size_of(entries), [&](Index i) {
      return field.get(entries[i]);
    });
  });
}

gbfrs_status gbfrs_evaluation_frequencies(const gbfrs_evaluation* evaluation, int64_t entry,
                                          double* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    const auto& shares = item_at(result_of(evaluation).entries, entry, "entry").frequencies;
    const FeatureIndices& features = evaluation->features;
    if (!OutBuffer(out, capacity, length).wants(features.width())) return;
    std::fill_n(out, features.width(), 0.0);
    for (Index j = 0; j < size_of(shares); ++j) out[features.index_of(j)] = shares[j];
  });
}

gbfrs_status gbfrs_evaluation_warning(const gbfrs_evaluation* evaluation, int64_t index, char* out,
                                      int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(result_of(evaluation).warnings, index, false, {out, capacity, length});
  });
}

gbfrs_status gbfrs_evaluation_warning_parts(const gbfrs_evaluation* evaluation, int64_t index,
                                            char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(result_of(evaluation).warnings, index, true, {out, capacity, length});
  });
}

gbfrs_status gbfrs_evaluation_target(const gbfrs_evaluation* evaluation, char* out,
                                     int64_t capacity, int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(target_name(result_of(evaluation).target)); });
}
