// Looking at a selection and at suspect labels.
#include <cmath>

#include "api_barrier.h"
#include "api_fields.h"
#include "api_handles.h"
#include "api_outputs.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

FeatureSummary feature_of(const gbfrs_selection* selection, Index feature) {
  check_index(feature, "feature", result_of(selection).feature_count());
  return selection->result.feature(feature);
}

/// Gives one member of every feature, with `unlisted` for those that are not listed.
void give_for_each_feature(const Selection& selection, double FeatureSummary::*member, double* out,
                           Index capacity, Index* length, double unlisted = 0) {
  const OutBuffer output(out, capacity, length);
  if (selection.unlisted == 0) return output.give(selection.features, member);
  if (!output.wants(selection.feature_count())) return;
  std::fill_n(out, selection.feature_count(), unlisted);
  for (const FeatureSummary& feature : selection.features) out[feature.index] = feature.*member;
}

}  // namespace

void gbfrs_selection_free(gbfrs_selection* selection) { delete selection; }

gbfrs_status gbfrs_selection_count(const gbfrs_selection* selection, const char* what,
                                   int64_t* value) {
  return guarded([&] {
    const Selection& result = result_of(selection);
    required(value, "value") = count_named(what,
                                           {{"selected", size_of(result.selected)},
                                            {"features", result.feature_count()},
                                            {"classes", size_of(result.classes)},
                                            {"outcomes", size_of(result.outcomes)},
                                            {"warnings", size_of(result.warnings)}},
                                           selection_fields(), result);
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
    give_for_each_feature(result_of(selection), &FeatureSummary::relevance, out, capacity, length);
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
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(feature_of(selection, feature).name); });
}

gbfrs_status gbfrs_selection_feature_type(const gbfrs_selection* selection, int64_t feature,
                                          gbfrs_feature_type* type) {
  return guarded(
      [&] { required(type, "type") = public_type(feature_of(selection, feature).type); });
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
    give_warning(result_of(selection).warnings, index, false, {out, capacity, length});
  });
}

gbfrs_status gbfrs_selection_warning_parts(const gbfrs_selection* selection, int64_t index,
                                           char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(result_of(selection).warnings, index, true, {out, capacity, length});
  });
}

gbfrs_status gbfrs_selection_options(const gbfrs_selection* selection, gbfrs_options** options) {
  return guarded_create(options, "options",
                        [&] { return gbfrs_options{result_of(selection).options}; });
}

gbfrs_status gbfrs_selection_measure(const gbfrs_selection* selection, const char* what,
                                     double* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Selection& result = result_of(selection);
    const std::vector<Step>& steps = result.selected;
    if (text_argument(what, "what") == "relevance") {
      return OutBuffer(out, capacity, length).give_each(size_of(steps), [&](Index i) {
        return result.feature(steps[i].feature).relevance;
      });
    }
    const Field<Step>& field = field_named(what, step_fields(), {"relevance"});
    OutBuffer(out, capacity, length).give_each(size_of(steps), [&](Index i) {
      const double value = field.get(steps[i]);
      return field.kind == FieldKind::sign && value == 0 ? kMissing : value;
    });
  });
}

gbfrs_status gbfrs_selection_frequencies(const gbfrs_selection* selection, double* out,
                                         int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Selection& result = result_of(selection);
    const auto counted = [](const FeatureSummary& feature) {
      return !std::isnan(feature.frequency);
    };
    if (std::none_of(result.features.begin(), result.features.end(), counted)) {
      return OutBuffer(out, capacity, length).give(std::vector<double>());
    }
    give_for_each_feature(result, &FeatureSummary::frequency, out, capacity, length);
  });
}

gbfrs_status gbfrs_selection_target(const gbfrs_selection* selection, char* out, int64_t capacity,
                                    int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(target_name(result_of(selection).target)); });
}

gbfrs_status gbfrs_selection_class_name(const gbfrs_selection* selection, int64_t index, char* out,
                                        int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(result_of(selection).classes, index, "index"));
  });
}

gbfrs_status gbfrs_selection_step_text(const gbfrs_selection* selection, const char* what,
                                       int64_t step, char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Step& own = item_at(result_of(selection).selected, step, "step");
    OutBuffer(out, capacity, length)
        .give(choose<std::string_view>(
            what, "what", {{"high_class", own.high_class}, {"high_level", own.high_level}}));
  });
}

gbfrs_status gbfrs_selection_served_outcomes(const gbfrs_selection* selection, int64_t step,
                                             int64_t* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(item_at(result_of(selection).selected, step, "step").served_outcomes);
  });
}

gbfrs_status gbfrs_selection_outcome_name(const gbfrs_selection* selection, int64_t index,
                                          char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(result_of(selection).outcomes, index, "index"));
  });
}

gbfrs_status gbfrs_selection_feature_measure(const gbfrs_selection* selection, const char* what,
                                             double* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Selection& result = result_of(selection);
    const auto member =
        choose<double FeatureSummary::*>(what, "what",
                                         {{"p_value", &FeatureSummary::p_value},
                                          {"adjusted_p_value", &FeatureSummary::adjusted_p_value}});
    if (!result.options.fdr.is_number())
      return OutBuffer(out, capacity, length).give(std::vector<double>());
    give_for_each_feature(result, member, out, capacity, length, kMissing);
  });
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

gbfrs_status gbfrs_suspects_suggested_values(const gbfrs_suspects* suspects, double* out,
                                             int64_t capacity, int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(result_of(suspects).suggested_values); });
}

gbfrs_status gbfrs_suspects_rows(const gbfrs_suspects* suspects, int64_t* out, int64_t capacity,
                                 int64_t* length) {
  return guarded([&] {
    const Suspects& result = result_of(suspects);
    OutBuffer(out, capacity, length).give_each(size_of(result.scores), [&](Index i) {
      return result.rows.empty() ? i : result.rows[i];
    });
  });
}

gbfrs_status gbfrs_suspects_wrong_labels(const gbfrs_suspects* suspects, double* value) {
  return guarded([&] { required(value, "value") = result_of(suspects).wrong_labels; });
}

gbfrs_status gbfrs_suspects_target(const gbfrs_suspects* suspects, char* out, int64_t capacity,
                                   int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(target_name(result_of(suspects).target)); });
}

gbfrs_status gbfrs_suspects_class_name(const gbfrs_suspects* suspects, int64_t index, char* out,
                                       int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(result_of(suspects).classes, index, "index"));
  });
}

gbfrs_status gbfrs_suspects_count(const gbfrs_suspects* suspects, const char* what,
                                  int64_t* value) {
  return guarded([&] {
    const Suspects& result = result_of(suspects);
    required(value, "value") = choose<Index>(what, "what",
                                             {{"items", size_of(result.scores)},
                                              {"classes", size_of(result.classes)},
                                              {"warnings", size_of(result.warnings)}});
  });
}

gbfrs_status gbfrs_suspects_labels(const gbfrs_suspects* suspects, int64_t* out, int64_t capacity,
                                   int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(result_of(suspects).labels); });
}

gbfrs_status gbfrs_suspects_values(const gbfrs_suspects* suspects, double* out, int64_t capacity,
                                   int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(result_of(suspects).values); });
}

gbfrs_status gbfrs_suspects_lines(const gbfrs_suspects* suspects, int64_t* out, int64_t capacity,
                                  int64_t* length) {
  return guarded([&] { OutBuffer(out, capacity, length).give(result_of(suspects).lines); });
}

gbfrs_status gbfrs_suspects_warning(const gbfrs_suspects* suspects, int64_t index, char* out,
                                    int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(result_of(suspects).warnings, index, false, {out, capacity, length});
  });
}

gbfrs_status gbfrs_suspects_warning_parts(const gbfrs_suspects* suspects, int64_t index, char* out,
                                          int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(result_of(suspects).warnings, index, true, {out, capacity, length});
  });
}
