#include "select/robust/robust.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "balls/class_balls.h"
#include "select/robust/subset_size.h"
#include "stats/correlation.h"

namespace gbfrs {
namespace {

constexpr Index kShortlist = 256;
constexpr Index kFirstRoundRows = 1024;  // rows on which all candidates race
constexpr Index kLeaders = 32;
constexpr Index kPairsAhead = 4;
constexpr Index kPilotSteps = 10;
constexpr Index kPilotPatience = 3;
constexpr Index kPatience = 10;
constexpr double kWrongShareAtFirst = 0.25;
constexpr double kCopy = 0.99;       // a correlation
constexpr double kLastResort = 100;  // more than any two dependencies differ by
constexpr double kDropped = -std::numeric_limits<double>::infinity();

/// The search on the dependency alone, which is the pilot: it keeps the prefix with the highest.
class RobustCriterion : public Criterion {
 public:
  /// The more labels are wrong, the less the dependency can tell candidates apart, and the more
  /// their own relevance counts.
  RobustCriterion(const Evidence& evidence, const BallVote& vote, double wrong_share, Run& run)
      : evidence_(evidence),
        vote_(vote),
        workers_(run.workers),
        relevance_factor_(0.04 + wrong_share / 4),
        halves_(!run.options.is("max_rows", "all")),
        weight_before_(evidence.sample.size() + 1, 0),
        redundancy_(evidence.null_probability.size(), 0) {
    const std::vector<double>& weights = evidence.sample.weights;
    std::partial_sum(weights.begin(), weights.end(), weight_before_.begin() + 1);
  }

  std::vector<double> merits(const Indices& candidates) override {
    if (candidates.size() == 1) return successive_halving(candidates, {0});
    std::vector<double> result = successive_halving(candidates, candidates_to_score(candidates));
    look_ahead(candidates, result);
    return result;
  }

  double add(Index slot, double /*merit*/) override {
    path_.push_back(dependency_with(slot));
    chosen_.push_back(slot);
    note_redundancy(slot);
    survivors_.clear();
    return path_.back();
  }

  void reset(const Indices& slots) override {
    chosen_ = slots;
    survivors_.clear();
    path_.clear();
    if (slots.empty()) return;
    chosen_.pop_back();
    add(slots.back(), 0);
  }

  bool redundant(Index slot, double /*merit*/) override {
    return dependency_with(slot) <= path_.back() + kTie;
  }

  const char* stop_before(Index slot, double /*merit*/) override {
    return is_copy(slot) || out_of_patience(chosen_) ? "best_size" : nullptr;
  }

  Index best_size(const Indices& /*path*/, Index least) override {
    return std::max_element(path_.begin() + least - 1, path_.end()) - path_.begin() + 1;
  }

 private:
  /// Whether the best size lies so far behind that the search may end.
  virtual bool out_of_patience(const Indices& path) {
    return size_of(path) >= best_size(path, 1) + kPilotPatience;
  }

  Index rows() const { return evidence_.sample.size(); }
  /// Whether a chosen feature says all that this one does.
  bool is_copy(Index slot) const { return redundancy_[slot] >= kCopy * kCopy; }

  /// What is known of a feature beforehand. The best of many useless candidates gains something by
  /// luck, so a doubtful one must gain more than luck does on this many rows. The
  /// relevance of one that echoes a chosen feature is already spent, and a copy comes last.
  double prior(Index slot, Index seen) const {
    const auto count = static_cast<double>(seen);
    const double gain_by_chance = std::max(6 / count, 0.2 / std::sqrt(count));
    const double novelty = 1 - std::pow(redundancy_[slot], 10);
    return relevance_factor_ * novelty * evidence_.relevance[slot] -
           gain_by_chance * evidence_.null_probability[slot] - (is_copy(slot) ? kLastResort : 0);
  }

  void note_redundancy(Index slot) {
    const Indices& slots = vote_.slots();
    const Correlations links = correlate(evidence_.sample, {slot}, slots, 2048, workers_);
    for (Index i = 0; i < size_of(slots); ++i) {
      redundancy_[slots[i]] = std::max(redundancy_[slots[i]], links.squares(0, i));
    }
  }

  double dependency_with(Index slot) const {
    for (const auto& [survivor, dependency] : survivors_) {
      if (survivor == slot) return dependency;
    }
    return vote_.dependency_sums(chosen_, {{slot}}, 0, rows()).front() / weight_before_.back();
  }

  /// The places of the candidates to score. A step that gained nothing has revealed nothing, so
  /// those that trailed before it still trail, and only the leaders enter until few are left.
  Indices candidates_to_score(const Indices& candidates) {
    Indices places;
    if (halves_ && path_.end() - std::max_element(path_.begin(), path_.end()) > 1) {
      for (Index i = 0; i < size_of(candidates); ++i) {
        if (!is_copy(candidates[i]) &&
            std::find(leaders_.begin(), leaders_.end(), candidates[i]) != leaders_.end())
          places.push_back(i);
      }
    }
    if (size_of(places) > kLeaders / 2) return places;
    leaders_.clear();
    return first_indices(size_of(candidates));
  }

  /// Scores the running candidates on ever more rows, and each time keeps the better third.
  std::vector<double> successive_halving(const Indices& candidates, Indices running) {
    std::vector<double> sums(candidates.size(), 0);
    std::vector<double> result(candidates.size(), kDropped);
    for (Index seen = 0; seen < rows();) {
      if (seen > 0) {
        const Index kept = std::max<Index>(3, (size_of(running) + 2) / 3);
        for (; size_of(running) > kept; running.pop_back()) result[running.back()] = kDropped;
      }
      Index until = std::max(kFirstRoundRows, 2 * seen);
      if (!halves_ || running.size() <= 3 || until + until / 4 > rows()) until = rows();
      std::vector<Indices> additions;
      for (const Index i : running) additions.push_back({candidates[i]});
      const std::vector<double> round = vote_.dependency_sums(chosen_, additions, seen, until);
      seen = until;
      for (Index k = 0; k < size_of(running); ++k) {
        const Index i = running[k];
        sums[i] += round[k];
        result[i] = sums[i] / weight_before_[seen] + prior(candidates[i], seen);
      }
      std::stable_sort(running.begin(), running.end(),
                       [&](Index a, Index b) { return result[a] > result[b]; });
      if (leaders_.empty() && size_of(running) > kLeaders) {
        for (Index k = 0; k < kLeaders; ++k) leaders_.push_back(candidates[running[k]]);
      }
    }
    survivors_.clear();
    for (const Index i : running) {
      survivors_.emplace_back(candidates[i], sums[i] / weight_before_.back());
    }
    return result;
  }

  /// Features that matter only together: each of a pair is credited with half of what both gain.
  void look_ahead(const Indices& candidates, std::vector<double>& result) const {
    const auto place = [&](Index slot) {
      return std::find(candidates.begin(), candidates.end(), slot) - candidates.begin();
    };
    std::vector<Indices> open;
    for (const Pair& pair : evidence_.pairs) {
      if (std::max(place(pair.first), place(pair.second)) == size_of(candidates)) continue;
      open.push_back({pair.first, pair.second});
      if (size_of(open) == kPairsAhead) break;
    }
    if (open.empty()) return;
    const std::vector<double> sums = vote_.dependency_sums(chosen_, open, 0, rows());
    const double now = path_.empty() ? dependency_of_nothing() : path_.back();
    for (Index k = 0; k < size_of(open); ++k) {
      const Index slot = open[k].front();
      if (is_copy(open[k].back())) continue;
      const double merit = (now + sums[k] / weight_before_.back()) / 2 + prior(slot, rows());
      result[place(slot)] = std::max(result[place(slot)], merit);
    }
  }

  /// Without features a row's membership is its class's share.
  double dependency_of_nothing() const {
    const Sample& sample = evidence_.sample;
    std::vector<double> shares(sample.classes, 0);
    for (Index i = 0; i < rows(); ++i) {
      shares[sample.labels[i]] += sample.weights[i] / weight_before_.back();
    }
    const double floor = BallVote::kFloor / static_cast<double>(sample.classes);
    double mean = 0;
    for (const double share : shares) {
      mean += share * std::log(floor + (1 - BallVote::kFloor) * share);
    }
    return mean;
  }

  const Evidence& evidence_;
  const BallVote& vote_;
  Workers& workers_;
  double relevance_factor_;
  bool halves_;
  std::vector<double> weight_before_;  // of the sample's rows before each
  std::vector<double> redundancy_;     // each slot's highest squared correlation with a chosen one
  Indices chosen_;
  Indices leaders_;           // of the last first heat that all candidates entered
  std::vector<double> path_;  // the dependency after each step
  std::vector<std::pair<Index, double>> survivors_;  // of the last race, with their dependency
};

/// The real search: it goes on until the best size lies some steps behind.
class SizingCriterion : public RobustCriterion {
 public:
  SizingCriterion(const Evidence& evidence, const BallVote& vote, double wrong_share,
                  Index included, Run& run)
      : RobustCriterion(evidence, vote, wrong_share, run),
        size_(evidence, run),
        least_(std::max<Index>(1, included)),
        best_(least_) {}

  Index best_size(const Indices& path, Index least) override { return size_.best(path, least); }

 private:
  /// The sizes are measured in batches: only when the search would otherwise end.
  bool out_of_patience(const Indices& path) override {
    if (size_of(path) >= best_ + kPatience) best_ = size_.best(path, least_);
    return size_of(path) >= best_ + kPatience;
  }

  SubsetSize size_;
  Index least_;
  Index best_;
};

}  // namespace

Partition robust_balls(const Evidence& evidence, Run& run) {
  return class_balls(evidence.sample, evidence.ranking, evidence.relevance, run);
}

Path robust_search(const Evidence& evidence, const Partition& balls, const Indices& included,
                   const Limits& limits, Run& run) {
  Candidates candidates{included, {}, evidence.relevance};
  const Index spare = limits.exact ? std::min(limits.size, size_of(evidence.ranking)) : 0;
  const Index most = std::max(kShortlist, spare + kShortlist / 2);
  for (const Index slot : evidence.ranking) {
    if (size_of(candidates.free) == most) break;
    if (std::find(included.begin(), included.end(), slot) == included.end()) {
      candidates.free.push_back(slot);
    }
  }
  Indices slots = included;
  slots.insert(slots.end(), candidates.free.begin(), candidates.free.end());

  run.progress.begin("labels", 0.3);
  const BallVote plain(evidence.sample, balls, slots,
                       std::vector<double>(evidence.sample.size(), 1), run.workers);
  RobustCriterion pilot(evidence, plain, kWrongShareAtFirst, run);
  Limits pilot_limits;
  pilot_limits.size = size_of(included) + kPilotSteps;
  const Indices sketch = forward_search(pilot, candidates, pilot_limits, run.progress).slots;
  const std::vector<double> trust =
      label_trust(plain.memberships(sketch).own, evidence.sample.classes);

  run.progress.begin("search", 0.95);
  const BallVote trusting(evidence.sample, balls, slots, trust, run.workers);
  const double wrong_share = 1 - Eigen::Map<const Vector>(trust.data(), size_of(trust)).mean();
  SizingCriterion criterion(evidence, trusting, wrong_share, size_of(included), run);
  return forward_search(criterion, candidates, limits, run.progress);
}

}  // namespace gbfrs
