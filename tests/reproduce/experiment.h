// The paper's label-noise and attribute-noise experiments.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "data/table.h"

namespace gbfrs::reproduce {

struct Noise {
  double label;
  double attribute;
};

constexpr std::array<Noise, 8> kNoises{
    {{0, 0}, {0.05, 0}, {0.1, 0}, {0.15, 0}, {0.2, 0}, {0.25, 0}, {0.3, 0}, {0, 0.1}}};
constexpr std::array<const char*, 9> kMethods{"robust",  "paper",  "frs",  "handi", "far-fie",
                                              "fs-ndem", "frdmar", "fnrs", "all"};
constexpr Index kFolds = 5;
constexpr Index kRepeats = 2;

/// One method on one table at one level of noise, over the folds of one repeat.
struct Result {
  std::string table;
  std::string method;
  Index noise = 0;  ///< its place in kNoises
  Index repeat = 0;
  double tuned = 0;       ///< accuracy with parameters chosen inside the training folds
  double features = 0;    ///< the mean size of those subsets
  double best_clean = 0;  ///< accuracy with the parameters that do best on the test rows
  double best_noisy = 0;  ///< the same, with the test labels flipped like the training labels
};

/// A result for each level of noise and each repeat.
std::vector<Result> run_experiment(const std::string& name, const Table& table,
                                   const std::string& method);

}  // namespace gbfrs::reproduce
