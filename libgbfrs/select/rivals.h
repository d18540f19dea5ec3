// The five methods that the paper compares against.
#pragma once

#include <memory>
#include <vector>

#include "balls/run.h"
#include "select/criterion.h"
#include "table/scaling.h"

namespace gbfrs {

/// The criterion of the run's method: fnrs, handi, far-fie, fs-ndem or frdmar. `weights` has one
/// for each row, with a mean of 1. All the arguments outlive the criterion.
std::unique_ptr<Criterion> make_rival_criterion(const Sample& sample, const Space& space,
                                                const std::vector<double>& weights, Run& run);

}  // namespace gbfrs
