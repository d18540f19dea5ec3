// The method robust searches twice. A short pilot search shows which labels to trust, and the real
// one runs on balls in which the doubtful rows count less. Both use RobustCriterion, but the
// pilot's model is the vote alone.
#pragma once

#include "balls/k_means.h"
#include "screen/evidence.h"
#include "select/search.h"

namespace gbfrs {

/// `balls` are positions in the evidence's sample, each ball of one stratum, stratum by stratum.
Path robust_search(const Evidence& evidence, const Partition& balls, const Indices& included,
                   const Limits& limits, Run& run);

}  // namespace gbfrs
