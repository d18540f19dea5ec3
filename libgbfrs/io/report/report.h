// Results as text for people, and as JSON and CSV for programs.
#pragma once

#include <array>
#include <string>

#include "data/results.h"

namespace gbfrs {

struct BallSet;

/// The version of the JSON forms. It rises only when an older reader would misread a file.
constexpr Index kFormatVersion = 1;

/// The names of FeatureType's values.
constexpr std::array<const char*, 3> kFeatureTypeNames = {"numeric", "nominal", "ordinal"};

inline const char* feature_type_name(FeatureType type) {
  return kFeatureTypeNames[static_cast<int>(type)];
}

/// What is predicted, for a heading: "3 classes", "a number" or "a survival time".
std::string describe_target(TargetKind target, Index classes);

/// The names of the outcomes that a chosen feature serves.
std::vector<std::string> served_names(const Selection& selection, const Step& step);

// Only JSON holds the warnings: beside text and CSV, each client shows them in its own way.

std::string selection_text(const Selection& selection);
/// The saved form, which saved_selection.h reads back.
std::string selection_json(const Selection& selection);
std::string selection_csv(const Selection& selection);
/// CSV with a row for every feature, chosen or not.
std::string features_csv(const Selection& selection);

/// The `worst` rows, most suspect first.
std::string suspects_text(const Suspects& suspects, Index worst);
std::string suspects_json(const Suspects& suspects, Index worst);
std::string suspects_csv(const Suspects& suspects, Index worst);

std::string balls_text(const BallSet& set);
std::string balls_json(const BallSet& set);
std::string balls_csv(const BallSet& set);

std::string evaluation_text(const Evaluation& evaluation);
std::string evaluation_json(const Evaluation& evaluation);
std::string evaluation_csv(const Evaluation& evaluation);

}  // namespace gbfrs
