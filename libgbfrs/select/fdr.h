// The option fdr: every relevant feature in place of a small subset that predicts.
#pragma once

#include "balls/k_means.h"
#include "screen/evidence.h"
#include "select/search.h"

namespace gbfrs {

/// Whether the option is set. Refuses the options that contradict it.
bool wants_fdr(const Options& options);

/// `included`, and then the features that are significant, by rising p-value. It may be empty.
Path fdr_search(const Evidence& evidence, const Partition& balls, const Indices& included,
                const Limits& limits, Run& run);

}  // namespace gbfrs
