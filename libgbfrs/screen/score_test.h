// Tests of whether a feature goes with the responses, where the rows come in units, covariates are
// taken out, or the responses are several.
//
// The statistic is the sum of products of a score of the feature with a response, both less what
// the covariates explain (Shah and Peters' generalised covariance measure). It must stand out both
// among permutations and by a sandwich variance over the units (CR2, with Student's t). Each way of
// looking at the rows has a share of the error rate:
//
//   groups       the groups' means, each by its precision, with the rows' differences from those;
//                and those differences alone, which are free of all that sets groups apart
//   time order   the changes that an autoregression of the responses leaves; and blocks of rows as
//                groups, unless the responses wander
//
// Where groups run side by side in time, the larger of the two p-values counts. All are logarithms.
#pragma once

#include <limits>
#include <vector>

#include "math/tails.h"
#include "screen/sample.h"

namespace gbfrs {

class ScoreTest {
 public:
  /// Some of the responses.
  struct Span {
    Index begin = 0;
    Index end = std::numeric_limits<Index>::max();
  };

  /// `responses` is rows x responses. Without `exact` it saves the time for the tails of
  /// permutations.
  ScoreTest(const Sample& sample, const Points<float>& responses, bool exact);
  ScoreTest(const ScoreTest&) = delete;
  ScoreTest& operator=(const ScoreTest&) = delete;
  ~ScoreTest();

  /// Against a trend, or levels that differ. These three are for any thread.
  double trend(Index slot) const;
  /// Against those, a bend, a wave, or gaps that tell.
  double any_dependence(Index slot, const Span& responses) const;
  /// Against a trend in these values, one for each row.
  double of_values(std::vector<float> values, const Span& responses) const;

  /// Whether the responses are in time order, and wander as a random walk does.
  bool wanders() const { return wanders_; }

 private:
  class View;

  void add_time_views(const Points<float>& responses);
  double of_coordinates(Index slot, const Span& responses) const;

  const Sample& sample_;
  bool exact_;
  bool wanders_ = false;
  std::vector<View> views_;
  std::vector<View> time_views_;
};

}  // namespace gbfrs
