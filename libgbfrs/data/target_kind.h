#pragma once

#include <array>

namespace gbfrs {

/// What is predicted: a class, a number, or a time to an event that may be right-censored.
enum class TargetKind { classes, number, survival };

/// The kinds as the option "target" and the reports spell them.
constexpr std::array<const char*, 3> kTargetNames = {"class", "number", "survival"};

inline const char* target_name(TargetKind kind) { return kTargetNames[static_cast<int>(kind)]; }

}  // namespace gbfrs
