#pragma once

#include <limits>
#include <vector>

#include "base/options.h"
#include "base/progress.h"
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
  std::vector<double> dependencies;  ///< the scores, from 0 to 1
  /// With the option fdr, both have a value for every slot; NaN for one that was not tested.
  std::vector<double> p_values;
  std::vector<double> adjusted_p_values;
  const char* stop_reason = "exhausted";
  Index balls = 0;  ///< how many the search ran on
};

struct Limits {
  Index size = std::numeric_limits<Index>::max();
  bool exact = false;  ///< whether to go on to `size` whatever the criterion says
  bool prune = false;
};

/// The limits that the options features, max_features and prune set.
Limits limits_of(const Options& options, Index included);

/// The greedy forward search of every method, and the backward pass after it.
Path forward_search(Criterion& criterion, const Candidates& candidates, const Limits& limits,
                    Progress& progress);

}  // namespace gbfrs
