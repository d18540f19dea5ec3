// The statistical constants of the method robust, each with what it trades off. docs/methods.md has
// the formulas that they enter, and docs/accuracy.md what each term earns. They are no options:
// only the accuracy harness varies them. Their values are in constants.cpp, so that changing one
// recompiles that file alone. Budgets of work stand beside the code that they bound.
#pragma once

#include <vector>

#include "base/run.h"

namespace gbfrs {

struct MethodConstants {
  // ---- Scales and targets

  /// A standardised cell is cut off at so many standard deviations. Fewer resist wild values
  /// better, and flatten a real tail.
  double farthest;
  /// A column goes through its ranks if the cells near its mean have less than this share of its
  /// standard deviation. In a normal column they have 0.74.
  double least_inner_spread;
  /// A numeric target is cut off so many interquartile ranges beyond its quartiles (Tukey's
  /// fences).
  double fence;
  /// A martingale residual is cut off at minus this, or the few rows that outlive all others would
  /// decide alone.
  double most_hazard;

  // ---- Evidence

  /// A column's gaps, its bins or its bearing on the censoring count from this many normal deviates
  /// on. Fewer would admit more that are chance.
  double clear_deviate;
  /// A number is judged by its bins only where they explain so many times as much as a line does.
  /// Less makes relevance noisier, and more misses a bend.
  double bins_advantage;
  /// The spread of a relevant feature's deviate, in units of a useless one's. Wider asks for more
  /// evidence before a feature is believed in.
  double slab_width;
  /// So many useless features are imagined beside the table's when the share of relevant ones is
  /// estimated, which keeps a narrow table from believing in all of its own.
  double imagined_nulls;
  /// The log-odds for a feature's being linked to a strong one, before Schwarz's penalty for the
  /// rows and Bonferroni's for the features. More believes in more that are linked by chance.
  double link_log_odds;
  /// How often a table of noise may show a feature, or an interaction, that beats chance.
  double false_alarms;
  /// A feature that is probably relevant gets a bonus of this over the number of rows, since so
  /// many rows cannot measure a smaller effect. It lets a sure but weak feature pass a doubtful
  /// one.
  double unseen_strength;

  // ---- The vote

  /// A vote falls as exp(-sharpness * squared distance / features^size_power). Sharper votes see
  /// finer structure and more noise; the power keeps them about as sharp for any number of
  /// features.
  double sharpness;
  double size_power;
  /// Numbers take a sharper vote, as their neighbouring strata differ by little.
  double number_sharpness;
  /// A row's dependency is ln((1 - floor) * membership + floor / classes). A higher floor lets a
  /// wrong label cost less, and tells a sure row less from a doubtful one.
  double floor;
  /// Two numbers are half similar at this many standard deviations of the vote's errors. Less
  /// ignores wrong values sooner, and also rows that a missing feature would explain.
  double similarity_width;
  /// What a small rise in R-squared adds to the dependency of a number. Two classes give about 0.3.
  /// More lets the vote outweigh the other terms of the merit.
  double gain_per_r_squared;
  /// The same for a time. Its responses are mostly noise, and so the vote counts for less.
  double survival_gain_per_r_squared;

  // ---- The corrections

  /// A cell's or a level's mean is shrunk as if it had so many more rows that say nothing.
  double shrinkage;
  /// The share of a correction that is applied. Less is more accurate, and needs more corrections.
  double learning_rate;
  /// So many standard errors are taken off a gain in cells. Fewer favour fine cells, which are
  /// noisy.
  double standard_errors;
  /// On so many rows the corrections count as much as the vote. Fewer let their noise into short
  /// tables, and more leave long ones to the vote.
  double rows_for_equal_say;

  // ---- The merit

  /// A candidate's own relevance counts with relevance_weight + relevance_per_wrong * the share of
  /// wrong labels: the noisier they are, the less the vote can tell candidates apart.
  double relevance_weight;
  double relevance_per_wrong;
  /// For numbers and times, the weight of what a candidate explains of the residuals by a line.
  /// That sees small differences between near copies; with classes it earns nothing.
  double residual_weight;
  /// The best of many useless candidates gains about this over the root of the rows, so one that
  /// may be useless has to gain that much more.
  double chance_gain;

  // ---- The size

  /// What a feature must add to the held-out dependency, times the number of rows.
  double feature_cost;
  /// The weight of the gain that a strong feature is granted where the vote shows none. More finds
  /// more of many causes on few rows, and makes the subsets of wide tables longer.
  double unseen_gain;
  /// Where no feature beats chance, more than one is kept only if the held-out dependency less the
  /// costs, times the rows, exceeds this. Less lets the search's own optimism through.
  double dependency_by_chance;
};

struct NamedConstant {
  const char* name;
  double MethodConstants::*member;
  double value;
};

const std::vector<NamedConstant>& named_constants();
const MethodConstants& default_constants();

inline const MethodConstants& constants_of(const Run& run) {
  return run.constants != nullptr ? *run.constants : default_constants();
}

}  // namespace gbfrs
