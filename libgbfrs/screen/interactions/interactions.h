// Features that say more together than apart, as with XOR, a product or a checkerboard.
#pragma once

#include <vector>

#include "math/association.h"
#include "screen/sample.h"

namespace gbfrs {

/// Two or three features whose product goes with the target, though each is centred on the target,
/// or whose joint cells say more than their margins.
struct Interaction {
  Indices slots;            ///< in the order in which the screen was given them
  Association association;  ///< of the product or the cells; its deviate is that of one test
  /// For each of `slots`, the logarithm of a p-value that allows for the search over its partners.
  std::vector<double> log_p_values;
};

struct ScreenLimits {
  double false_alarms;  ///< how often a table without interactions may show one
  Index work = 1;       ///< a factor on the rows that leads are sought on
  Index leads = 48;     ///< how many of the best of each pass are tested on the cells
};

struct Interactions {
  std::vector<Interaction> found;  ///< strongest first, each set of slots once
  /// How many of the leading slots were paired with each other. If fewer than all, the screen was
  /// cut short: there were too many for the time, or for what so few rows can prove.
  Index paired = 0;
  bool triples = false;  ///< whether all triples were tried too
};

/// The pairs and triples among `slots` that chance cannot explain. Give the most relevant first.
Interactions screen_interactions(const Sample& sample, const Indices& slots, Run& run,
                                 const ScreenLimits& limits);

}  // namespace gbfrs
