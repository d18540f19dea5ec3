#include "evaluate/measures.h"

#include <cmath>
#include <numeric>

namespace gbfrs {

Hits::Hits(const RowSet& test, const std::vector<Code>& predicted)
    : right_(test.classes()), tested_(test.classes()) {
  for (Index position = 0; position < test.size(); ++position) {
    const Code label = test.labels[position];
    tested_[label] += test.weight(position);
    if (predicted[position] == label) right_[label] += test.weight(position);
  }
}

Hits& Hits::operator+=(const Hits& other) {
  right_.resize(other.right_.size());
  tested_.resize(other.tested_.size());
  for (Index label = 0; label < size_of(right_); ++label) {
    right_[label] += other.right_[label];
    tested_[label] += other.tested_[label];
  }
  return *this;
}

double Hits::accuracy() const {
  return std::accumulate(right_.begin(), right_.end(), 0.0) /
         std::accumulate(tested_.begin(), tested_.end(), 0.0);
}

double Hits::balanced_accuracy() const {
  Spread recalls;
  for (Index label = 0; label < size_of(right_); ++label) {
    if (tested_[label] > 0) recalls.add(right_[label] / tested_[label]);
  }
  return recalls.mean();
}

void Spread::add(double value) {
  count_ += 1;
  const double step = value - mean_;
  mean_ += step / count_;
  squares_ += step * (value - mean_);
}

double Spread::deviation() const { return count_ > 1 ? std::sqrt(squares_ / (count_ - 1)) : 0; }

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
