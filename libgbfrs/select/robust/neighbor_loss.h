// How well each prefix of a path predicts, by a model other than the balls that chose it: the
// leave-one-out squared error of a row's 31 nearest neighbours, who count less with their rank. For
// classes that is the Brier score. For numbers and times it is half the scores' squared error,
// which is on the same scale, with rows counted by their trust.
#pragma once

#include <vector>

#include "kernels/panel.h"
#include "screen/sample.h"

namespace gbfrs {

class NeighborLoss {
 public:
  NeighborLoss(const Sample& sample, const Trust& trust, Run& run);

  /// The mean loss of each prefix. Each path extends the one before.
  const std::vector<double>& of_prefixes(const Indices& path);
  /// How many rows the mean is over.
  Index queries() const { return queries_; }

 private:
  void add_columns(Index slot);
  double brier_score(Index query, const Indices& nearest, std::vector<double>& votes) const;
  double squared_error(Index query, const Indices& nearest) const;
  Index padded_rows() const;

  const Sample& sample_;
  Workers& workers_;
  Indices rows_;  // of the sample; the first `queries_` are predicted from all the others
  std::vector<Code> labels_;
  std::vector<double> weights_;
  Index queries_;
  std::vector<double> rank_weights_;
  std::vector<AlignedVector<float>> columns_;  // the path's coordinates, each feature of span 1
  Indices column_ends_;
  std::vector<double> losses_;
};

}  // namespace gbfrs
