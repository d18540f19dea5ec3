#pragma once

#include <array>

namespace gbfrs {

/// What is predicted: a class, a number, a time to an event that may be right-censored, or several
/// outcomes, each of which is classes or a number.
enum class TargetKind { classes, number, survival, several };

/// The kinds as the option "target" and the reports spell them.
constexpr std::array<const char*, 4> kTargetNames = {"class", "number", "survival", "several"};

inline const char* target_name(TargetKind kind) { return kTargetNames[static_cast<int>(kind)]; }

}  // namespace gbfrs
