// The five methods that the paper compares against.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "balls/run.h"
#include "select/criterion.h"
#include "table/scaling.h"

namespace gbfrs {

/// Whether `method` is one of the five.
bool is_rival(std::string_view method);

/// The criterion of the run's method: fnrs, handi, far-fie, fs-ndem or frdmar. `weights` has one
/// for each row, with a mean of 1. All the arguments outlive the criterion.
std::unique_ptr<Criterion> make_rival_criterion(const Sample& sample, const Space& space,
                                                const std::vector<double>& weights, Run& run);

}  // namespace gbfrs
