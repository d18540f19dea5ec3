// Method robust: a forward search on the dependency of BallVote.
#pragma once

#include "balls/ball_vote.h"
#include "select/search.h"
#include "stats/evidence.h"

namespace gbfrs {

/// The balls of the method, as rows of the evidence's sample.
Partition robust_balls(const Evidence& evidence, Run& run);

/// Searches twice. A short pilot search shows which labels to trust, and the real one runs on balls
/// in which the doubtful rows count less. `balls` are each of one class, class by class.
Path robust_search(const Evidence& evidence, const Partition& balls, const Indices& included,
                   const Limits& limits, Run& run);

}  // namespace gbfrs
