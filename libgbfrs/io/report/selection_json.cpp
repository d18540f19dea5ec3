// The JSON of a selection, which is also its saved form.
#include "io/report/json_writer.h"
#include "io/report/report.h"

namespace gbfrs {
namespace {

using report::JsonWriter;

/// Up to this many features each is written, as gbfrs 1.0 expects. Beyond it the unlisted ones of a
/// sparse table are not, and "feature_count" tells of them.
constexpr Index kMostFeaturesAllWritten = 500000;

void write_feature(JsonWriter& json, const FeatureSummary& feature, Index index,
                   bool with_tests = true) {
  json.member("name", feature.name);
  json.member("index", index);
  json.member("type", feature_type_name(feature.type));
  json.member("relevance", feature.relevance);
  if (!std::isnan(feature.frequency)) json.member("frequency", feature.frequency);
  if (with_tests && !std::isnan(feature.p_value)) {
    json.member("p_value", feature.p_value);
    json.member("adjusted_p_value", feature.adjusted_p_value);
  }
  if (feature.file_column >= 0) json.member("file_column", feature.file_column);
  if (!feature.left_out.empty()) json.member("left_out", feature.left_out);
}

void write_step(JsonWriter& json, const Selection& selection, const Step& step) {
  write_feature(json, selection.feature(step.feature), step.feature, false);
  json.members(step_fields(), step);
  if (!step.high_class.empty()) json.member("high_class", step.high_class);
  if (!step.high_level.empty()) json.member("high_level", step.high_level);
  if (!selection.outcomes.empty()) json.key("outcomes").array(served_names(selection, step));
  const auto write_stand_in = [&](const StandIn& other) {
    json.member("name", selection.feature(other.feature).name);
    json.member("index", other.feature);
    json.member("similarity", other.similarity);
  };
  json.key("stand_ins").objects(step.stand_ins, write_stand_in, JsonWriter::kOneLine);
}

void write_features(JsonWriter& json, const Selection& selection) {
  json.member("feature_count", selection.feature_count());
  if (selection.feature_count() <= kMostFeaturesAllWritten) {
    json.key("features").objects(first_indices(selection.feature_count()), [&](Index index) {
      write_feature(json, selection.feature(index), index);
    });
  } else {
    json.member("first_number", selection.first_number);
    if (selection.first_file_column >= 0)
      json.member("first_file_column", selection.first_file_column);
    json.key("features").objects(first_indices(size_of(selection.features)), [&](Index item) {
      write_feature(json, selection.features[item], selection.index_of_listed(item));
    });
  }
}

}  // namespace

std::string selection_json(const Selection& selection) {
  JsonWriter json;
  json.member("library_version", selection.library_version);
  json.member("method", word_of(selection.options.method));
  json.member("label", selection.label_name);
  json.member("target", target_name(selection.target));
  json.key("classes").array(selection.classes);
  if (!selection.outcomes.empty()) json.key("outcomes").array(selection.outcomes);
  json.members(selection_fields(), selection);
  json.key("selected").objects(selection.selected, [&](const Step& step) {
    write_step(json, selection, step);
  });
  json.member("stop_reason", selection.stop_reason);
  write_warnings(json, selection.warnings);
  write_features(json, selection);
  write_options(json, selection.options, "evaluate");
  return std::move(json).finished();
}

}  // namespace gbfrs
