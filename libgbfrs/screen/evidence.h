// What is known of the features before any search. A feature earns belief by going with the target,
// alone or in an interaction, or by going with one of the most relevant features. The second needs
// no label, so wrong labels do not weaken it. Its relevance is the strength of its association,
// and a little more where it is believed in.
#pragma once

#include <algorithm>
#include <vector>

#include "screen/correlation.h"
#include "screen/interactions/interactions.h"

namespace gbfrs {

/// Vectors have a value for each slot.
struct Evidence {
  /// Looks for interactions and links only among the slots that are not `excluded`.
  Evidence(const Summary& summary, const Indices& excluded, Run& run);

  /// How many features were looked at, those that the summary dropped included.
  double tests() const {
    return static_cast<double>(
        std::max<Index>(1, size_of(usable) + sample.summary.unsearched_columns));
  }

  Sample sample;
  Correlations correlations;
  std::vector<Interaction> interactions;  ///< those that say more than one of their members
  /// How unlikely its association is by chance, alone or with others.
  std::vector<double> deviates;
  std::vector<double> null_probability;  ///< that it has no bearing on the target
  std::vector<double> relevance;         ///< alone or with others
  std::vector<double> lone_relevance;    ///< alone
  /// The slots that are neither constant, excluded nor set aside, in the order of their memory.
  Indices usable;
  /// The same, most relevant first. The order rests on the cells alone, so that the order of the
  /// columns changes no sum and no tie.
  Indices ranking;
  Indices set_aside;  ///< ascending slots that are not ranked, because they only drive censoring
  /// How many of the leading slots the screen paired; all unless it was cut short.
  Index paired = 0;
  bool beats_chance = false;  ///< whether any feature or interaction does

 private:
  /// Runs task(i) for each place in `usable`.
  template <class Task>
  void for_each_usable(Workers& workers, const Task& task) const;
  void add_interactions(Run& run);
  void find_null_probabilities(Workers& workers);
};

}  // namespace gbfrs
