#pragma once

#include <vector>

#include "stats/pair_screen.h"
#include "stats/sample.h"

namespace gbfrs {

/// What is known of the features before any search. Vectors have a value for each slot.
struct Evidence {
  /// Looks for pairs and for indirect evidence only among the slots that are not `excluded`.
  Evidence(const RowSet& row_set, const Indices& excluded, Run& run);

  Sample sample;
  double rows;                         ///< the row set's, counted as independent ones
  std::vector<Association> marginals;  ///< each feature on its own
  std::vector<Pair> pairs;             ///< those that say more than one of their members
  std::vector<double> deviates;  ///< how unlikely its association is by chance, alone or in a pair
  std::vector<double> null_probability;  ///< the probability that it has no bearing on the label
  std::vector<double> relevance;         ///< alone or in a pair, discounted by doubt
  /// The slots that are neither constant nor excluded, most relevant first. The order rests on the
  /// cells alone, so that the order of the columns changes no sum and no tie.
  Indices ranking;
  bool beats_chance = false;  ///< whether any feature or pair does

 private:
  void weigh_evidence(Run& run);
};

}  // namespace gbfrs
