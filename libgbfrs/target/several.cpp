// Plain responses as the target: several outcomes side by side, or what covariates leave of any
// target. The loss is all but squared, so that only a feature that moves their means lowers it.
#include <algorithm>
#include <cmath>

#include "base/random.h"
#include "target/target.h"

namespace gbfrs {
namespace {

/// These rows' scores on their first principal component, by power iteration.
Numbers principal_scores(const Points<float>& values, const Indices& rows) {
  constexpr int kRounds = 8;
  const Index width = values.cols();
  Numbers means(width);
  for (const Index i : rows) {
    for (Index c = 0; c < width; ++c) means[c] += values(i, c) / static_cast<double>(rows.size());
  }
  // It starts from the rows, so that the order of the columns plays no part.
  Numbers scores;
  for (const Index i : rows) scores.push_back(Random(i).uniform() - 0.5);
  for (int round = 0; round < kRounds; ++round) {
    Numbers direction(width);
    for (Index k = 0; k < size_of(rows); ++k) {
      for (Index c = 0; c < width; ++c) direction[c] += scores[k] * (values(rows[k], c) - means[c]);
    }
    const double length = std::sqrt(dot(direction, direction)) + 1e-30;
    for (Index k = 0; k < size_of(rows); ++k) {
      scores[k] = 0;
      for (Index c = 0; c < width; ++c)
        scores[k] += (values(rows[k], c) - means[c]) * direction[c] / length;
    }
  }
  return scores;
}

Points<float> projected_at_random(const Points<float>& values) {
  if (values.cols() <= kMostModelResponses) return values;
  Points<float> projected = Points<float>::Zero(values.rows(), kMostModelResponses);
  const float unit = 1 / std::sqrt(float{kMostModelResponses});
  for (Index c = 0; c < values.cols(); ++c) {
    Random random(c);
    float direction[kMostModelResponses];
    for (float& part : direction) part = random.below(2) == 0 ? -unit : unit;
    for (Index i = 0; i < values.rows(); ++i) {
      for (Index k = 0; k < kMostModelResponses; ++k)
        projected(i, k) += values(i, c) * direction[k];
    }
  }
  return projected;
}

class ResponseTarget : public Target {
 public:
  ResponseTarget(Points<float> values, const Numbers& weights, const MethodConstants& constants)
      : Target(constants) {
    if (values.cols() == 1) {
      set_scores({values.data(), values.data() + values.rows()}, weights);
      return;
    }
    double variance = 1e-30;
    for (Index k = 0; k < values.size(); ++k)
      variance += weights[k / values.cols()] * values.data()[k] * values.data()[k];
    const auto unit = static_cast<float>(std::sqrt(sum_of(weights) / variance));
    for (Index k = 0; k < values.size(); ++k) values.data()[k] *= unit;
    matrix = std::move(values);
    projected_ = projected_at_random(matrix);
    set_scores(principal_scores(projected_, first_indices(matrix.rows())), weights);
    set_strata(weights);
  }

  bool finds_wrong_labels() const override { return false; }
  Trust trust(const VoteOutcome& /*outcome*/) const override { return trust_at_first(); }
  VoteLoss loss(const Trust& /*trust*/) const override {
    return VoteLoss::squared(censoring.empty() ? constants().gain_per_r_squared
                                               : constants().survival_gain_per_r_squared);
  }

 private:
  /// Splits the largest part in two along its first principal component, again and again.
  void set_strata(const Numbers& weights) {
    constexpr Index kMostStrata = 12;
    constexpr Index kLeastRows = 4;
    std::vector<Indices> open{first_indices(matrix.rows())};
    std::vector<Indices> parts;
    while (!open.empty()) {
      const auto largest =
          std::max_element(open.begin(), open.end(),
                           [](const Indices& a, const Indices& b) { return a.size() < b.size(); });
      const Indices rows = std::move(*largest);
      open.erase(largest);
      Indices halves[2];
      if (size_of(open) + size_of(parts) + 1 < kMostStrata) {
        const Numbers scores = principal_scores(projected_, rows);
        for (Index k = 0; k < size_of(rows); ++k)
          halves[scores[k] > 1e-6 ? 1 : 0].push_back(rows[k]);
      }
      if (std::min(size_of(halves[0]), size_of(halves[1])) < kLeastRows) {
        parts.push_back(rows);
      } else {
        open.insert(open.end(), halves, halves + 2);
      }
    }
    strata = size_of(parts);
    stratum_means.setZero(strata, projected_.cols());
    for (Index s = 0; s < strata; ++s) {
      double total = 0;
      for (const Index i : parts[s]) total += weights[i];
      for (const Index i : parts[s]) {
        labels[i] = static_cast<Code>(s);
        for (Index c = 0; c < projected_.cols(); ++c)
          stratum_means(s, c) += static_cast<float>(weights[i] / total) * projected_(i, c);
      }
    }
  }
};

/// An outcome's columns, with a mean of 0 and a total variance of 1. A gap is 0.
std::vector<Numbers> columns_of(const Outcome& outcome, const Indices& rows,
                                const Numbers& all_weights, const MethodConstants& constants) {
  constexpr Index kMostClasses = 32;  // the rarer ones get no column
  Indices present;
  Numbers weights;
  Numbers values;
  Numbers sizes(outcome.classes.size());
  for (Index i = 0; i < size_of(rows); ++i) {
    if (outcome.labels[rows[i]] < 0) continue;
    present.push_back(i);
    weights.push_back(all_weights[i]);
    outcome.values.empty() ? void(sizes[outcome.labels[rows[i]]] -= 1)
                           : values.push_back(outcome.values[rows[i]]);
  }
  std::vector<Numbers> columns;
  if (!values.empty()) {
    const auto target =
        number_target({1, std::vector<Code>(values.size(), 0), values, weights, constants});
    columns.emplace_back(target->responses.value.begin(), target->responses.value.end());
  }
  Indices classes = rising_places(sizes);
  classes.resize(size_of(classes) == 2 ? 1 : std::min(size_of(classes), kMostClasses));
  for (const Index label : classes) {
    Numbers& column = columns.emplace_back();
    for (const Index i : present) column.push_back(outcome.labels[rows[i]] == label ? 1 : 0);
  }
  double variance = 1e-12;
  for (Numbers& column : columns) {
    if (present.empty()) break;
    column = centered(std::move(column), weights);
    variance += dot(times(column, column), weights) / sum_of(all_weights);
  }
  for (Numbers& column : columns) {
    Numbers all(rows.size());
    for (Index k = 0; k < size_of(present); ++k) all[present[k]] = column[k] / std::sqrt(variance);
    column = std::move(all);
  }
  return columns;
}

}  // namespace

std::unique_ptr<Target> response_target(Points<float> responses, const Numbers& weights,
                                        const MethodConstants& constants, const Target* source) {
  auto target = std::make_unique<ResponseTarget>(std::move(responses), weights, constants);
  if (source == nullptr) return target;
  target->censoring = source->censoring;
  target->outcome_starts = source->outcome_starts;
  target->sharpness = source->sharpness;
  return target;
}

std::unique_ptr<Target> outcomes_target(const std::vector<Outcome>& outcomes, const Indices& rows,
                                        const Numbers& weights, const MethodConstants& constants) {
  std::vector<Numbers> columns;
  Indices starts{0};
  for (const Outcome& outcome : outcomes) {
    for (Numbers& column : columns_of(outcome, rows, weights, constants))
      columns.push_back(std::move(column));
    starts.push_back(size_of(columns));
  }
  Points<float> values = Points<float>::Zero(size_of(rows), std::max<Index>(2, size_of(columns)));
  for (Index c = 0; c < size_of(columns); ++c) {
    for (Index i = 0; i < values.rows(); ++i) values(i, c) = static_cast<float>(columns[c][i]);
  }
  std::unique_ptr<Target> target = response_target(std::move(values), weights, constants, nullptr);
  target->outcome_starts = std::move(starts);
  return target;
}

}  // namespace gbfrs
