#include "select/robust/robust.h"

#include <algorithm>
#include <cmath>

#include "select/robust/robust_criterion.h"

namespace gbfrs {
namespace {

/// The vote is scored on this many rows, by when the candidates that are still tied differ by too
/// little to matter. The search ends so many steps past the best size.
constexpr Index kVotedRows = 8192;
constexpr Index kPatience = 10;
/// Where the corrections decide, the vote is scored on up to so many times fewer rows.
constexpr double kMostThinning = 8;
/// The pilot search only has to show which labels to trust.
constexpr Index kPilotRows = 2048;
constexpr Index kPilotPatience = 3;
constexpr Index kPilotSteps = 10;

Trust trust_after_pilot(const Evidence& evidence, const Partition& balls,
                        const Candidates& candidates, Run& run) {
  const Sample& sample = evidence.sample;
  Trust at_first = sample.target->trust_at_first();
  if (!sample.target->finds_wrong_labels() || say_of_corrections(sample) >= kSayOfLongTables)
    return at_first;
  const BallVote vote(sample, balls, at_first, run.workers);
  Limits limits;
  const Index included = size_of(candidates.included);
  limits.size = included + kPilotSteps;
  RobustCriterion pilot(evidence, vote, at_first.wrong_share,
                        {sample.rows_worth(kPilotRows), false, std::max<Index>(1, included),
                         limits.size, kPilotPatience, 0},
                        run);
  const Indices chosen = forward_search(pilot, candidates, limits, run.progress).slots;
  return sample.target->trust(vote.outcome(chosen, sample.size()));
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
  const Sample& sample = evidence.sample;
  // The more say the corrections have, the fewer rows the vote is worth.
  const double share = 1 / std::clamp(std::sqrt(say_of_corrections(sample)), 1.0, kMostThinning);
  const Index wanted = sample.rows_worth(std::lround(share * kVotedRows));
  const Index voted_rows =
      !run.options.max_rows.is(Word::automatic) || sample.screen_rows() == sample.size()
          ? sample.size()
          : wanted;
  RobustCriterion criterion(evidence, vote, trust.wrong_share,
                            {voted_rows, true, std::max<Index>(1, size_of(included)), limits.size,
                             kPatience, run.options.tolerance},
                            run);
  Path path = forward_search(criterion, candidates, limits, run.progress);
  path.balls = size_of(balls);
  return path;
}

}  // namespace gbfrs
