#include "model/model.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gbfrs {

double say_of_corrections(const Sample& sample) {
  // With less they change no choice, and are not worth their time.
  constexpr double kLeastSay = 0.05;
  const double say = std::pow(sample.effective_size() / sample.constants.rows_for_equal_say, 2);
  return say < kLeastSay ? 0 : std::min(say, 1e6);
}

Model::Model(const Sample& sample, const BallVote& vote, Index voted_rows, bool corrected, Run& run)
    : sample_(sample),
      vote_(vote),
      weight_before_(voted_rows + 1, 0),
      fine_say_(corrected ? say_of_corrections(sample) : 0),
      corrections_(sample,
                   fine_say_ > 0 ? sample.size() : std::max(voted_rows, sample.screen_rows()), run),
      vote_path_{vote.dependency_of_nothing(voted_rows)} {
  vote.keep_distances(corrections_.rows());
  std::partial_sum(sample.weights.begin(), sample.weights.begin() + voted_rows,
                   weight_before_.begin() + 1);
}

void Model::clear() {
  slots_.clear();
  vote_path_.resize(1);
  coarse_ = 0;
  next_vote_ = 0;
  corrections_.clear();
}

double Model::rise_to(double vote_dependency) const {
  const double room = vote_.highest_dependency() - vote_path_.front();
  return room > 0 ? std::max(0.0, (vote_dependency - vote_path_.front()) / room - coarse_) : 0;
}

void Model::add_to_vote(Index slot, double vote_dependency) {
  last_step_ = {};
  slots_.push_back(slot);
  vote_path_.push_back(vote_dependency);
}

void Model::add(Index slot, double vote_dependency, const Indices& partners, bool doubtful) {
  const double rise = rise_to(vote_dependency);
  const double by_a_constant = doubtful && rise > 0 ? rise_to(vote_dependency_with({})) : 0;
  add_to_vote(slot, vote_dependency);
  last_step_.coarse = std::max(0.0, rise - by_a_constant);
  coarse_ += rise;

  if (fine_say_ > 0) last_step_.in_cells = corrections_.cut_of(slot, partners);
  if (size_of(slots_) >= next_vote_) {
    corrections_.follow(vote_.outcome(slots_, corrections_.rows()).means);
    if (fine_say_ >= kSayOfLongTables) next_vote_ = size_of(slots_) + size_of(slots_) / 2 + 1;
  }
  if (fine_say_ == 0) return;
  const double before = corrections_.held_out_r_squared();
  corrections_.add(slot, partners);
  if (sample_.is_joint(slot)) {
    constexpr Index kMostMembers = 8;  // a budget of work
    const Indices members = sample_.members(slot);
    Numbers losses;
    for (const Cut& cut : corrections_.cuts(members)) losses.push_back(-cut.gain);
    const Indices order = rising_places(losses);
    for (Index k = 0; k < std::min(kMostMembers, size_of(order)) && losses[order[k]] < 0; ++k)
      corrections_.add(members[order[k]], {});
  }
  last_step_.fine = corrections_.held_out_r_squared() - before;
}

double Model::dependency() const {
  return (coarse_ + fine_say_ * corrections_.held_out_r_squared()) / (1 + fine_say_);
}

}  // namespace gbfrs
