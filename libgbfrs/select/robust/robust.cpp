#include "select/robust/robust.h"

#include <algorithm>

#include "base/robust_constants.h"
#include "select/robust/robust_criterion.h"
#include "select/robust/subset_size.h"

namespace gbfrs {
namespace {

Index rows_to_score(const Sample& sample, const Options& options) {
  if (!options.is("max_rows", "auto")) return sample.size();
  return std::min(sample.size(), std::max(robust::kSearchRows, sample.screen_rows()));
}

/// The real search: it goes on until the best size lies some steps behind.
class SizingCriterion : public RobustCriterion {
 public:
  SizingCriterion(const Evidence& evidence, const BallVote& vote, const Trust& trust,
                  Index included, Index most, Run& run)
      : RobustCriterion(evidence, vote, trust, rows_to_score(evidence.sample, run.options), most,
                        run),
        size_(evidence, trust, shortlist().null_probability(), run),
        least_(std::max<Index>(1, included)),
        best_(least_) {}

  Index best_size(const Indices& path, Index least) override { return size_.best(path, least); }

 private:
  /// The sizes are measured in batches: only when the search would otherwise end.
  bool out_of_patience(const Indices& path) override {
    if (size_of(path) >= best_ + robust::kPatience) best_ = size_.best(path, least_);
    return size_of(path) >= best_ + robust::kPatience;
  }

  SubsetSize size_;
  Index least_;
  Index best_;
};

Trust trust_after_pilot(const Evidence& evidence, const Partition& balls,
                        const Candidates& candidates, Run& run) {
  const Sample& sample = evidence.sample;
  Trust at_first = sample.target->trust_at_first();
  if (!sample.target->finds_wrong_labels()) return at_first;
  const BallVote vote(sample, balls, at_first, run.workers);
  Limits limits;
  limits.size = size_of(candidates.included) + robust::kPilotSteps;
  RobustCriterion pilot(evidence, vote, at_first, std::min(sample.size(), robust::kPilotRows),
                        limits.size, run);
  const Indices chosen = forward_search(pilot, candidates, limits, run.progress).slots;
  return sample.target->trust(vote.shares(chosen, sample.size()));
}

}  // namespace

Path robust_search(const Evidence& evidence, const Partition& balls, const Indices& included,
                   const Limits& limits, Run& run) {
  Candidates candidates{included, {}, evidence.relevance};
  std::copy_if(evidence.ranking.begin(), evidence.ranking.end(),
               std::back_inserter(candidates.free),
               [&](Index slot) { return std::count(included.begin(), included.end(), slot) == 0; });
  run.progress.begin("labels", 0.3);
  const Trust trust = trust_after_pilot(evidence, balls, candidates, run);

  run.progress.begin("search", 0.95);
  const BallVote vote(evidence.sample, balls, trust, run.workers);
  SizingCriterion criterion(evidence, vote, trust, size_of(included), limits.size, run);
  Path path = forward_search(criterion, candidates, limits, run.progress);
  path.balls = size_of(balls);
  return path;
}

}  // namespace gbfrs
