// The balls of the method robust. Each stratum of the target is covered on its own, so a ball is
// pure by construction and a wrong label makes no small ball of its own, as splitting would. A
// stratum of n rows gets about sqrt(n) balls by k-means, in a space where each feature is stretched
// by the root of its relevance.
#pragma once

#include "balls/k_means.h"
#include "screen/evidence.h"

namespace gbfrs {

/// The balls as positions in the evidence's sample, stratum by stratum.
Partition stratum_balls(const Evidence& evidence, Run& run);

}  // namespace gbfrs
