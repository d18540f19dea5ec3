// Looking at a selection and at suspect labels.
#include "api_barrier.h"
#include "api_handles.h"
#include "api_outputs.h"

using namespace gbfrs;
using namespace gbfrs::api;

void gbfrs_selection_free(gbfrs_selection* selection) { delete selection; }

gbfrs_status gbfrs_selection_count(const gbfrs_selection* selection, const char* what,
                                   int64_t* value) {
  return guarded([&] {
    const Selection& result = result_of(selection);
    required(value, "value") = choose<Index>(what, "what",
                                             {{"selected", size_of(result.selected)},
                                              {"features", size_of(result.features)},
                                              {"rows", result.rows},
                                              {"sampled_rows", result.sampled_rows},
                                              {"unlabeled_rows", result.unlabeled_rows},
                                              {"missing_cells", result.missing_cells},
                                              {"balls", result.balls},
                                              {"warnings", size_of(result.warnings)}});
  });
}

gbfrs_status gbfrs_selection_indices(const gbfrs_selection* selection, int64_t* out,
                                     int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(result_of(selection).selected, &Step::feature);
  });
}

gbfrs_status gbfrs_selection_scores(const gbfrs_selection* selection, double* out, int64_t capacity,
                                    int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(result_of(selection).selected, &Step::score); });
}

gbfrs_status gbfrs_selection_relevance(const gbfrs_selection* selection, double* out,
                                       int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(result_of(selection).features, &FeatureSummary::relevance);
  });
}

gbfrs_status gbfrs_selection_stand_ins(const gbfrs_selection* selection, int64_t step, int64_t* out,
                                       int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(item_at(result_of(selection).selected, step, "step").stand_ins, &StandIn::feature);
  });
}

gbfrs_status gbfrs_selection_feature_name(const gbfrs_selection* selection, int64_t feature,
                                          char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(item_at(result_of(selection).features, feature, "feature").name);
  });
}

gbfrs_status gbfrs_selection_feature_type(const gbfrs_selection* selection, int64_t feature,
                                          gbfrs_feature_type* type) {
  return guarded([&] {
    required(type, "type") =
        public_type(item_at(result_of(selection).features, feature, "feature").type);
  });
}

gbfrs_status gbfrs_selection_label_name(const gbfrs_selection* selection, char* out,
                                        int64_t capacity, int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(result_of(selection).label_name); });
}

gbfrs_status gbfrs_selection_stop_reason(const gbfrs_selection* selection, char* out,
                                         int64_t capacity, int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(result_of(selection).stop_reason); });
}

gbfrs_status gbfrs_selection_warning(const gbfrs_selection* selection, int64_t index, char* out,
                                     int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(result_of(selection).warnings, index, "index"));
  });
}

gbfrs_status gbfrs_selection_options(const gbfrs_selection* selection, gbfrs_options** options) {
  return guarded_create(options, "options",
                        [&] { return gbfrs_options{result_of(selection).options}; });
}

void gbfrs_suspects_free(gbfrs_suspects* suspects) { delete suspects; }

gbfrs_status gbfrs_suspects_scores(const gbfrs_suspects* suspects, double* out, int64_t capacity,
                                   int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(result_of(suspects).scores); });
}

gbfrs_status gbfrs_suspects_suggested(const gbfrs_suspects* suspects, int64_t* out,
                                      int64_t capacity, int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(result_of(suspects).suggested); });
}
