#pragma once

#include <vector>

#include "stats/association.h"
#include "stats/sample.h"

namespace gbfrs {

/// Two features whose covariance differs between the classes, as with XOR or a product.
struct Interaction {
  Indices slots;
  Association association;  ///< of their product
};

/// The strongest pairs among `slots` that chance cannot explain, strongest first. Of thousands of
/// slots only the leading ones are screened, so the most relevant come first.
std::vector<Interaction> screen_pairs(const Sample& sample, const Indices& slots, Run& run);

}  // namespace gbfrs
