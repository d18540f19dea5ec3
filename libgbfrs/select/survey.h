#pragma once

#include <vector>

#include "balls/frame.h"
#include "select/pair_screen.h"

namespace gbfrs {

/// What is known of the features before any search. Vectors have a value for each slot.
struct Survey {
  /// Looks for pairs and for indirect evidence only among the slots that are not `excluded`.
  Survey(const Sample& sample, const Indices& excluded, Run& run);

  Frame frame;
  double rows;                         ///< the sample's, counted as independent ones
  std::vector<Association> marginals;  ///< each feature on its own
  std::vector<Pair> pairs;             ///< those that say more than one of their members
  std::vector<double> deviates;   ///< how unlikely its association is by chance, alone or in a pair
  std::vector<double> doubt;      ///< the probability that it has no bearing on the label
  std::vector<double> relevance;  ///< alone or in a pair, discounted by doubt
  /// The slots that are neither constant nor excluded, most relevant first. The order rests on the
  /// cells alone, so that the order of the columns changes no sum and no tie.
  Indices ranking;
  bool beats_chance = false;  ///< whether any feature or pair does

 private:
  void weigh_evidence(Run& run);
};

}  // namespace gbfrs
