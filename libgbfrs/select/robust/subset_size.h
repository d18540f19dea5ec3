#pragma once

#include <vector>

#include "kernels/panel.h"
#include "stats/evidence.h"

namespace gbfrs {

/// How method robust chooses the size of its subset: by the leave-one-out Brier score of a
/// nearest-neighbour vote on each prefix of the path, tempered by what the evidence knows.
class SubsetSize {
 public:
  SubsetSize(const Evidence& evidence, Run& run);

  /// The best prefix with at least `least` slots. Each path extends the one before.
  Index best(const Indices& path, Index least);

 private:
  void measure(const Indices& path);
  double brier(Index query, const Indices& nearest, std::vector<double>& votes) const;
  bool adds_what_is_certain(const Indices& path, Index size) const;

  const Evidence& evidence_;
  Run& run_;
  Indices rows_;  // of the sample; the first `queries_` are predicted from all the others
  std::vector<Code> labels_;
  std::vector<double> weights_;
  Index queries_;
  std::vector<double> rank_weights_;
  std::vector<AlignedVector<float>> columns_;  // the path's coordinates, each feature of span 1
  Indices column_ends_;
  std::vector<double> losses_;  // the Brier score of each prefix so far
};

}  // namespace gbfrs
