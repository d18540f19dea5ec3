// What the method robust needs to know of the thing that it predicts. A target gives a matrix of
// responses, sorts the rows into strata, which balls cover one by one and vote for, and says what a
// row loses under their vote. Classes, numbers and survival times each have a file beside this one.
#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "constants/constants.h"
#include "data/table.h"
#include "data/target_kind.h"
#include "math/matrix.h"
#include "math/sums.h"
#include "target/responses.h"

namespace gbfrs {

/// Rows x strata: the share of the balls' votes that each stratum gets.
using VoteShares = Points<float>;

/// The model works on at most so many responses. More are projected on as many random directions,
/// which keeps squared errors on average (Johnson and Lindenstrauss).
constexpr Index kMostModelResponses = 30;

/// What a vote says of some rows, in memory that does not grow with the classes.
struct VoteOutcome {
  Points<float> means;     ///< rows x the model's responses: the votes' mean of the strata's
  std::vector<float> own;  ///< the share of each row's own stratum
};

/// A row's dependency is gain * ln(floor + slope * membership). Its membership is the share of the
/// votes for its class, or else 1 / (1 + (error / width)^2), where the error is its score less the
/// vote's mean of the strata's scores.
struct VoteLoss {
  /// Its width is beyond any error, and a small rise in R-squared earns so much.
  static VoteLoss squared(double per_r_squared) {
    constexpr double kWidth = 8;
    return {per_r_squared * kWidth * kWidth, 0, 1, kWidth};
  }

  double gain = 1;
  double floor = 0;
  double slope = 1;
  double width = 1;
};

/// What a vote says of the labels' quality.
struct Trust {
  Numbers rows;  ///< each row's probability that its label is right
  double wrong_share = 0;
  /// For numbers: a right score is intercept + slope * the vote's mean, give or take `spread`.
  double intercept = 0;
  double slope = 1;
  double spread = 1;
};

/// No row is trusted less, so that no ball vanishes.
constexpr double kLeastTrust = 0.02;
/// Where the estimate of the share of wrong labels starts.
constexpr double kWrongAtFirst = 0.25;
/// From a half on, wrong and right would swap.
constexpr double kMostWrong = 0.45;

/// What a prediction says of one row's target.
struct Verdict {
  double suspicion;  ///< from 0 (the prediction agrees with it) to 1
  Code label;        ///< the class that it suggests
  double value;      ///< the number or time that it suggests
  double wrong;      ///< the row's part in the expected number of wrong labels; NaN for a time
};

/// Judges targets by what a predictor that has not seen them says of the responses.
class LabelJudge {
 public:
  LabelJudge() = default;
  LabelJudge(const LabelJudge&) = delete;
  LabelJudge& operator=(const LabelJudge&) = delete;
  virtual ~LabelJudge() = default;

  /// Of any row, with its target as Table holds it. Its class may be one beyond those known.
  virtual Verdict judge(const float* responses, Code label, double value, double entry) const = 0;
  /// The classes that overlap the others too much for a wrong label to be told from a right one.
  virtual std::vector<Code> unclear_classes() const { return {}; }
};

/// Maps scores to what a user is given, by a straight line that ends at both sides.
struct ScoreRange {
  double value_of(double score) const {
    const double place =
        std::clamp((score - least_score) / (highest_score - least_score), 0.0, 1.0);
    return (1 - place) * least + place * highest;
  }

  double least_score = -64;  // no standardised prediction gets so far
  double highest_score = 64;
  double least = -64;
  double highest = 64;
};

/// Some rows' targets as Table holds them, and their weights, which have a mean of 1.
struct TargetRows {
  Index codes;
  const std::vector<Code>& labels;
  const Numbers& values;
  const Numbers& weights;
  const MethodConstants& constants = default_constants();
  Numbers entries = {};  ///< the times from which the rows were at risk; empty for 0
};

class Target {
 public:
  explicit Target(const MethodConstants& constants)
      : sharpness(constants.sharpness), constants_(constants) {}
  Target(const Target&) = delete;
  Target& operator=(const Target&) = delete;
  virtual ~Target() = default;

  /// Whether rows have scores, as numbers and times do, or only classes.
  bool scored() const { return !responses.indicators; }
  /// Whether wrong labels can be told from right ones, so that a pilot search is worth its time.
  virtual bool finds_wrong_labels() const { return true; }
  /// The first `rows` x the model's responses.
  Points<float> model_responses(Index rows) const;
  /// Rows x all of `matrix`, or else the model's responses.
  Points<float> tested_responses() const {
    return matrix.size() > 0 ? matrix : model_responses(size_of(labels));
  }
  virtual ScoreRange score_range() const { return {}; }
  /// Where the target has `censoring`: its responses if rows are compared only within their group.
  virtual Responses responses_within(const std::vector<Code>& /*groups*/) const {
    return responses;
  }

  /// Sets a row of `outcome` from its shares of the votes, which lie `stride` apart.
  void set_outcome(VoteOutcome& outcome, Index row, const float* shares, Index stride) const;

  /// The trust before any vote: full in every row, but with wrong labels expected.
  Trust trust_at_first() const;
  virtual Trust trust(const VoteOutcome& outcome) const = 0;
  virtual VoteLoss loss(const Trust& trust) const = 0;
  /// From what was predicted of the first rows without them, and their weights. It refers to the
  /// target. Null if its rows cannot be judged.
  virtual std::unique_ptr<LabelJudge> judge(const Points<float>& /*predicted*/,
                                            const Numbers& /*weights*/) const {
    return nullptr;
  }

  /// If it has a `matrix`, these are the scores on its first principal component.
  Responses responses;
  /// Rows x responses, where a row has more than one entry that is not 0. Otherwise empty.
  Points<float> matrix;
  /// Of several outcomes: the column of `matrix` at which each begins, and last the number of them.
  Indices outcome_starts;
  /// For a survival time, what decides when a row is watched: the martingale residuals of being
  /// censored, and any times of entry. Otherwise empty.
  std::vector<Responses> censoring;

  double sharpness;  ///< of the balls' vote
  Index strata = 0;
  std::vector<Code> labels;  ///< each row's stratum
  /// Strata x the model's responses: their means, which are all that a ball remembers of its rows'
  /// targets.
  Points<float> stratum_means;

 protected:
  /// Standardises raw scores into the responses, and cuts them into strata of about equal size.
  void set_scores(const Numbers& raw, const Numbers& weights);
  double standardized(double raw) const { return (raw - mean_) / deviation_; }

  const MethodConstants& constants() const { return constants_; }

  Points<float> projected_;  ///< the model's responses, if it has a `matrix`

 private:
  const MethodConstants& constants_;
  double mean_ = 0;
  double deviation_ = 1;
};

std::unique_ptr<Target> class_target(const TargetRows& rows);
std::unique_ptr<Target> number_target(const TargetRows& rows);
std::unique_ptr<Target> survival_target(const TargetRows& rows);
std::unique_ptr<Target> make_target(TargetKind kind, const TargetRows& rows);

/// A target of plain responses with a mean of 0, under squared loss: the outcomes of a table side
/// by side, or what covariates leave of another target, `source`. See Target::outcome_starts.
std::unique_ptr<Target> response_target(Points<float> responses, const Numbers& weights,
                                        const MethodConstants& constants, const Target* source);
std::unique_ptr<Target> outcomes_target(const std::vector<Outcome>& outcomes, const Indices& rows,
                                        const Numbers& weights, const MethodConstants& constants);

}  // namespace gbfrs
