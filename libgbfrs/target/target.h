// What the method robust needs to know of the thing that it predicts. A target sorts the rows into
// strata, which balls cover one by one and vote for, and says what a row loses under their vote.
// Classes, numbers and survival times each have a file: target_classes.cpp and its neighbours.
#pragma once

#include <memory>
#include <vector>

#include "base/index.h"
#include "base/robust_constants.h"
#include "data/target_kind.h"
#include "math/matrix.h"
#include "target/responses.h"

namespace gbfrs {

/// Rows x strata: the share of the balls' votes that each stratum gets.
using VoteShares = Points<float>;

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
  std::vector<double> rows;  ///< each row's probability that its label is right
  double wrong_share = 0;
  /// For numbers: a right score is intercept + slope * the vote's mean, give or take `spread`.
  double intercept = 0;
  double slope = 1;
  double spread = 1;
};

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
  const std::vector<double>& values;
  const std::vector<double>& weights;
};

class Target {
 public:
  Target() = default;
  Target(const Target&) = delete;
  Target& operator=(const Target&) = delete;
  virtual ~Target() = default;

  /// Whether rows have scores, as numbers and times do, or only classes.
  bool scored() const { return !responses.indicators; }

  /// Whether wrong labels can be told from right ones, so that a pilot search is worth its time.
  virtual bool finds_wrong_labels() const { return true; }
  /// The trust before any vote: full in every row, but with wrong labels expected.
  Trust trust_at_first() const;
  virtual Trust trust(const VoteShares& shares) const = 0;
  virtual VoteLoss loss(const Trust& trust) const = 0;
  /// What the vote leaves unexplained of the first rows, a column for each degree of freedom.
  virtual FloatColumnMatrix residuals(const VoteShares& shares, const Trust& trust) const = 0;
  /// Of any row, with its shares and its target as Table holds it.
  virtual Verdict judge(const float* shares, Code label, double value,
                        const Trust& trust) const = 0;

  double sharpness = robust::kSharpness;  ///< of the balls' vote
  Index strata = 0;
  std::vector<Code> labels;  ///< each row's stratum
  Responses responses;
  /// For a survival time, the martingale residuals of being censored. Otherwise empty.
  Responses censoring;
  std::vector<float> stratum_scores;  ///< the means of the responses: all that a ball remembers of
                                      ///< its rows' targets

 protected:
  /// Standardises raw scores into the responses, and cuts them into strata of about equal size.
  void set_scores(const std::vector<double>& raw, const std::vector<double>& weights);
  double standardized(double raw) const { return (raw - mean_) / deviation_; }
  double unstandardized(double score) const { return mean_ + score * deviation_; }
  /// The vote's mean of the strata's scores.
  double voted_score(const float* shares) const;

 private:
  double mean_ = 0;
  double deviation_ = 1;
};

std::unique_ptr<Target> class_target(const TargetRows& rows);
std::unique_ptr<Target> number_target(const TargetRows& rows);
std::unique_ptr<Target> survival_target(const TargetRows& rows);

std::unique_ptr<Target> make_target(TargetKind kind, const TargetRows& rows);

}  // namespace gbfrs
