#pragma once

#include <vector>

#include "balls/run.h"
#include "select/criterion.h"

namespace gbfrs {

/// What the search may choose from, in slots.
struct Candidates {
  Indices included;               ///< chosen first, in this order
  Indices free;                   ///< in order of preference among complete ties
  std::vector<double> tie_break;  ///< for each slot; the larger wins between equal merits
};

struct Path {
  Indices slots;
  std::vector<double> scores;
  const char* stop_reason = "exhausted";
};

/// The greedy forward search of every method, under the options features, max_features and prune.
Path forward_search(Criterion& criterion, const Candidates& candidates, Run& run);

}  // namespace gbfrs
