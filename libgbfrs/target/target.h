// What the method robust needs to know of the thing that it predicts. A target gives a matrix of
// responses, sorts the rows into strata, which balls cover one by one and vote for, and says what a
// row loses under their vote. Classes, numbers and survival times each have a file beside this one.
#pragma once

#include <memory>
#include <vector>

#include "constants/constants.h"
#include "data/target_kind.h"
#include "math/matrix.h"
#include "math/sums.h"
#include "target/responses.h"

namespace gbfrs {

/// Rows x strata: the share of the balls' votes that each stratum gets.
using VoteShares = Points<float>;

/// The model works on at most so many responses. More are projected on as many random directions,
/// which keeps squared errors on average (Johnson and Lindenstrauss).
constexpr Index kMostModelResponses = 14;

/// What a vote says of some rows, in memory that does not grow with the classes.
struct VoteOutcome {
  Points<float> means;     ///< rows x the model's responses: the votes' mean of the strata's
  std::vector<float> own;  ///< the share of each row's own stratum
};

/// A row's dependency is gain * ln(floor + slope * membership). Its membership is the share of the
/// votes for its class, or else 1 / (1 + (error / width)^2), where the error is its score less the
/// vote's mean of the strata's scores.
struct VoteLoss {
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

/// What a vote says of one row.
struct Verdict {
  double suspicion;  ///< from 0 (the vote agrees with its target) to 1
  Code label;        ///< the class that it suggests
  double value;      ///< the number or time that it suggests
};

/// Some rows' targets as Table holds them, and their weights, which have a mean of 1.
struct TargetRows {
  Index codes;
  const std::vector<Code>& labels;
  const Numbers& values;
  const Numbers& weights;
  const MethodConstants& constants = default_constants();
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
  /// Where the target has `censoring`: its responses if rows are compared only within their group.
  virtual Responses responses_within(const std::vector<Code>& /*groups*/) const {
    return responses;
  }

  /// Sets a row of `outcome` from its shares of the votes, which lie `stride` apart.
  void set_outcome(VoteOutcome& outcome, Index row, const float* shares, Index stride) const;
  VoteOutcome outcome_of(const VoteShares& shares) const;

  /// The trust before any vote: full in every row, but with wrong labels expected.
  Trust trust_at_first() const;
  virtual Trust trust(const VoteOutcome& outcome) const = 0;
  virtual VoteLoss loss(const Trust& trust) const = 0;
  /// Of any row, with its shares and its target as Table holds it.
  virtual Verdict judge(const float* shares, Code label, double value,
                        const Trust& trust) const = 0;

  Responses responses;
  /// For a survival time, the martingale residuals of being censored. Otherwise empty.
  Responses censoring;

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
  double unstandardized(double score) const { return mean_ + score * deviation_; }
  const MethodConstants& constants() const { return constants_; }

 private:
  const MethodConstants& constants_;
  double mean_ = 0;
  double deviation_ = 1;
};

std::unique_ptr<Target> class_target(const TargetRows& rows);
std::unique_ptr<Target> number_target(const TargetRows& rows);
std::unique_ptr<Target> survival_target(const TargetRows& rows);
std::unique_ptr<Target> make_target(TargetKind kind, const TargetRows& rows);

}  // namespace gbfrs
