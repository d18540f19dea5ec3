#pragma once

#include <algorithm>
#include <vector>

#include "base/index.h"

namespace gbfrs {

/// Merits closer than this are equal.
constexpr double kTie = 1e-9;

/// What a method gives to the forward search. It holds a subset B of slots, empty at first.
class Criterion {
 public:
  Criterion() = default;
  Criterion(const Criterion&) = delete;
  Criterion& operator=(const Criterion&) = delete;
  virtual ~Criterion() = default;

  /// How good B would be with each candidate added; higher is better. A candidate that cannot win
  /// may get minus infinity, unless it is the only one.
  virtual std::vector<double> merits(const Indices& candidates) = 0;

  /// The stop reason if the best candidate, with the merit just given, is not worth adding to B;
  /// null otherwise. B is never empty here. The backward pass asks the same of each chosen feature.
  virtual const char* stop_before(Index slot, double merit) = 0;

  /// Adds a slot to B, with the merit just given, and returns the score to report for the new B.
  virtual double add(Index slot, double merit) = 0;

  /// Makes B these slots.
  virtual void reset(const Indices& slots) = 0;

  /// How many of the slots in `path` to keep, at least `least`, where the user fixed no number.
  virtual Index best_size(const Indices& path, Index /*least*/) { return size_of(path); }

  /// Whether `slot`, with the merit just given, adds nothing to B.
  virtual bool redundant(Index slot, double merit) { return stop_before(slot, merit) != nullptr; }

  /// A score that `add` gave, on a scale from 0 (no better than no features) to 1.
  virtual double dependency(double score) const { return std::clamp(score, 0.0, 1.0); }

  /// Whether the backward pass is part of the method.
  virtual bool always_prunes() const { return false; }
};

}  // namespace gbfrs
