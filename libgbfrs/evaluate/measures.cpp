#include "evaluate/measures.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "math/sums.h"

namespace gbfrs {
namespace {

/// Weights at the ranks 0 ... count - 1, in a Fenwick tree: adding one and summing all below a rank
/// both take logarithmic time.
class WeightsByRank {
 public:
  explicit WeightsByRank(Index count) : sums_(count + 1) {}

  void add(Index rank, double weight) {
    for (Index i = rank + 1; i < size_of(sums_); i += i & -i) sums_[i] += weight;
  }

  double below(Index rank) const {
    double sum = 0;
    for (Index i = rank; i > 0; i -= i & -i) sum += sums_[i];
    return sum;
  }

 private:
  std::vector<double> sums_;
};

double ratio_or_missing(double part, double whole) { return whole > 0 ? part / whole : kMissing; }

}  // namespace

void Spread::add(double value, double weight) {
  if (std::isnan(value)) return;
  weight_ += weight;
  const double step = value - mean_;
  mean_ += step * weight / weight_;
  squares_ += weight * step * (value - mean_);
}

Spread& Spread::operator+=(const Spread& other) {
  if (other.weight_ > 0) add(other.mean_, other.weight_);
  squares_ += other.squares_;
  return *this;
}

double Spread::deviation() const {
  if (weight_ == 0) return kMissing;
  return weight_ > 1 ? std::sqrt(squares_ / (weight_ - 1)) : 0;
}

Performance::Performance(const RowSet& test, const std::vector<double>& predicted)
    : target_(test.table->target) {
  if (target_ == TargetKind::survival) {
    add_pairs(test, predicted);
  } else if (target_ == TargetKind::number) {
    for (Index i = 0; i < test.size(); ++i) {
      const double error = predicted[i] - test.values[i];
      numbers_.add(test.values[i], test.weight(i));
      absolute_errors_.add(std::abs(error), test.weight(i));
      squared_errors_ += test.weight(i) * error * error;
    }
  } else {
    right_.resize(test.classes());
    tested_.resize(test.classes());
    for (Index i = 0; i < test.size(); ++i) {
      tested_[test.labels[i]] += test.weight(i);
      if (predicted[i] == test.labels[i]) right_[test.labels[i]] += test.weight(i);
    }
  }
}

/// Goes back from the last time, so that each event meets all the rows that outlived it. A row that
/// was censored at the time of an event outlived it; two events at one time are not comparable. Nor
/// is a row that had not entered yet.
void Performance::add_pairs(const RowSet& test, const std::vector<double>& risks) {
  std::vector<double> sorted = risks;
  std::sort(sorted.begin(), sorted.end());
  const auto rank = [&](Index i) {
    return std::lower_bound(sorted.begin(), sorted.end(), risks[i]) - sorted.begin();
  };
  const auto latest_first = [&](Index i) { return std::pair(-test.values[i], test.labels[i]); };
  Indices order = first_indices(test.size());
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return latest_first(a) < latest_first(b); });
  const std::vector<double>& entries = test.table->entries;
  const auto entry = [&](Index i) { return entries[test.rows[i]]; };
  Indices by_entry = first_indices(entries.empty() ? 0 : test.size());
  std::stable_sort(by_entry.begin(), by_entry.end(),
                   [&](Index a, Index b) { return entry(a) > entry(b); });
  auto not_yet_in = by_entry.begin();
  WeightsByRank outlived(test.size());
  Index passed = 0;
  for (const Index i : order) {
    for (; latest_first(order[passed]) < latest_first(i); ++passed) {
      outlived.add(rank(order[passed]), test.weight(order[passed]));
    }
    for (; not_yet_in != by_entry.end() && entry(*not_yet_in) >= test.values[i]; ++not_yet_in)
      outlived.add(rank(*not_yet_in), -test.weight(*not_yet_in));
    if (test.labels[i] == 0) continue;
    concordant_ += test.weight(i) * (outlived.below(rank(i)) + outlived.below(rank(i) + 1)) / 2;
    comparable_ += test.weight(i) * outlived.below(test.size());
  }
}

void Performance::add_probabilities(const RowSet& test, const std::vector<double>& probabilities) {
  ranked_right_ = ranked_ = Numbers(test.classes());
  const Indices sizes = test.class_sizes();
  Numbers own(test.size());
  for (Index c = 0; c < test.classes(); ++c) {
    if (sizes[c] == 0) continue;
    for (Index i = 0; i < test.size(); ++i) own[i] = probabilities[i * test.classes() + c];
    const Indices order = rising_places(own);
    double others_below = 0;
    double all_own = 0;
    for (Index begin = 0, end = 0; begin < test.size(); begin = end) {
      double tied[2] = {};  // of the others, and of the class
      for (; end < test.size() && (end == begin || own[order[end]] == own[order[begin]]); ++end)
        tied[test.labels[order[end]] == c ? 1 : 0] += test.weight(order[end]);
      ranked_right_[c] += tied[1] * (others_below + tied[0] / 2);
      others_below += tied[0];
      all_own += tied[1];
    }
    ranked_[c] = all_own * others_below;
  }
}

void Performance::keep_own_mean() { numbers_.center(); }

double Performance::auc() const {
  Spread areas;
  for (Index c = 0; c < size_of(ranked_); ++c)
    areas.add(ratio_or_missing(ranked_right_[c], ranked_[c]));
  return sum_of(ranked_) > 0 ? areas.mean() : kMissing;
}

Performance& Performance::operator+=(const Performance& other) {
  target_ = other.target_;
  for (const auto member : {&Performance::right_, &Performance::tested_,
                            &Performance::ranked_right_, &Performance::ranked_}) {
    Numbers& own = this->*member;
    own.resize(std::max(own.size(), (other.*member).size()));
    for (Index label = 0; label < size_of(other.*member); ++label)
      own[label] += (other.*member)[label];
  }
  numbers_ += other.numbers_;
  absolute_errors_ += other.absolute_errors_;
  squared_errors_ += other.squared_errors_;
  concordant_ += other.concordant_;
  comparable_ += other.comparable_;
  return *this;
}

double Performance::accuracy() const {
  return ratio_or_missing(std::accumulate(right_.begin(), right_.end(), 0.0),
                          std::accumulate(tested_.begin(), tested_.end(), 0.0));
}

double Performance::balanced_accuracy() const {
  Spread recalls;
  for (Index label = 0; label < size_of(right_); ++label) {
    recalls.add(ratio_or_missing(right_[label], tested_[label]));
  }
  return target_ == TargetKind::classes ? recalls.mean() : kMissing;
}

double Performance::r2() const { return 1 - ratio_or_missing(squared_errors_, numbers_.squares()); }

double Performance::mean_absolute_error() const {
  return target_ == TargetKind::number ? absolute_errors_.mean() : kMissing;
}

double Performance::concordance() const { return ratio_or_missing(concordant_, comparable_); }

double Performance::quality() const {
  if (target_ == TargetKind::classes) return accuracy();
  return target_ == TargetKind::number ? r2() : concordance();
}

double stability_index(const std::vector<double>& frequencies, Index selections) {
  double chosen = 0;
  double variance = 0;
  for (const double frequency : frequencies) {
    chosen += frequency;
    variance += frequency * (1 - frequency);
  }
  const double by_chance = chosen * (1 - chosen / static_cast<double>(frequencies.size()));
  if (selections < 2 || !(by_chance > 0)) return kMissing;
  const auto count = static_cast<double>(selections);
  return 1 - count / (count - 1) * variance / by_chance;
}

}  // namespace gbfrs
