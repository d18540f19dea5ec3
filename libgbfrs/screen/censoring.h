// Features that drive the censoring of a survival time, or its entry, and not the event.
//
// Such a feature does not shift the martingale residuals, but it scales what a true cause does to
// them: where rows are lost early, every residual is small. The search would take that for an
// interaction. So each feature is also tested against the residuals of being censored, and one that
// clearly goes with those, but not on its own with the event, is kept out of the search.
//
// If a true cause drives the censoring too, such a feature does go with the event among the rows
// that are left. So it is also tested within groups of like risk, which the clearer features give.
#pragma once

#include "screen/sample.h"

namespace gbfrs {

/// Those of `slots`, in their order. None unless the target is a survival time.
Indices censoring_drivers(const Sample& sample, const Indices& slots);

}  // namespace gbfrs
