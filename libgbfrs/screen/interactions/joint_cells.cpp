#include "screen/interactions/joint_cells.h"

#include <algorithm>
#include <cmath>

#include "math/sums.h"
#include "math/tails.h"

namespace gbfrs {

namespace {

/// A feature's rows by value, or the combinations of several features' values.
struct Factor {
  Factor crossed(const Factor& other) const {
    Factor both{values * other.values, codes};
    for (Index i = 0; i < size_of(codes); ++i)
      both.codes[i] = codes[i] * other.values + other.codes[i];
    return both;
  }

  Code values = 0;  // 0 if they are many
  std::vector<Code> codes;
};

Factor factor_of(const Sample& sample, Index slot) {
  Factor factor{0, std::vector<Code>(sample.size())};
  if (const FeatureScale* levels = sample.scales[slot].levels()) {
    if (levels->width() > kFewLevels) return {};
    Numbers cells(sample.size());
    sample.cells(slot, cells.data());
    factor.values = static_cast<Code>(std::max<Index>(2, levels->width()) + 1);
    for (Index i = 0; i < sample.size(); ++i)
      factor.codes[i] = std::isnan(cells[i]) ? factor.values - 1 : levels->group(cells[i]);
    return factor;
  }
  const std::vector<float> few = few_values_of(sample, slot);
  const float* values = sample.coordinates[sample.layout.first(slot)].values;
  for (const float value : few) {
    for (Index i = 0; i < sample.size(); ++i) factor.codes[i] += values[i] > value ? 1 : 0;
  }
  factor.values = static_cast<Code>(few.size());
  return factor;
}

/// The tests of whether a feature is independent of the groups within each value of others.
struct GivenOthers {
  GivenOthers(const Factor& own, const Factor& given, const std::vector<Indices>& groups) {
    const Index across = size_of(groups);
    Numbers counts(Index{given.values} * own.values * across);
    for (Index g = 0; g < across; ++g) {
      for (const Index i : groups[g])
        ++counts[(Index{given.codes[i]} * own.values + own.codes[i]) * across + g];
    }
    for (Index first = 0; first < size_of(counts); first += own.values * across)
      add(&counts[first], own.values, across);
  }

  void add(const double* counts, Index along, Index across) {
    Numbers of_value(along);
    Numbers of_group(across);
    for (Index k = 0; k < along * across; ++k) {
      of_value[k / across] += counts[k];
      of_group[k % across] += counts[k];
    }
    const double total = sum_of(of_value);
    if (total == 0) return;
    for (Index k = 0; k < along * across; ++k) {
      const double expected = of_value[k / across] * of_group[k % across] / total;
      if (expected > 0) pearson += (counts[k] - expected) * (counts[k] - expected) / expected;
      if (counts[k] > 0) ratio += 2 * counts[k] * std::log(counts[k] / expected);
    }
    freedom += (along - 1 - std::count(of_value.begin(), of_value.end(), 0.0)) *
               (across - 1 - std::count(of_group.begin(), of_group.end(), 0.0));
  }

  double ratio = 0;
  double pearson = 0;
  Index freedom = 0;
};

}  // namespace

std::vector<float> few_values_of(const Sample& sample, Index slot) {
  constexpr Index kFewValues = 4;
  const float* values = sample.coordinates[sample.layout.first(slot)].values;
  std::vector<float> few;
  for (Index i = 0; i < sample.size() && values != nullptr; ++i) {
    bool known = false;
    for (const float value : few) known |= value == values[i];
    if (known) continue;
    if (size_of(few) == kFewValues) return {};
    few.insert(std::lower_bound(few.begin(), few.end(), values[i]), values[i]);
  }
  return few;
}

Association joint_cell_association(const Sample& sample, const std::vector<Indices>& groups,
                                   const Indices& slots) {
  std::vector<Factor> members;
  for (const Index slot : slots) {
    if (members.emplace_back(factor_of(sample, slot)).values == 0) return {};
  }
  double rows = 0;
  for (const Indices& group : groups) rows += static_cast<double>(group.size());

  const Factor nothing{1, std::vector<Code>(sample.size())};
  const Index count = size_of(members);
  Association weakest{1, HUGE_VAL};
  for (Index k = 0; k < count; ++k) {
    const Factor& first = members[(k + 1) % count];
    const Factor& second = count == 2 ? nothing : members[(k + 2) % count];
    const GivenOthers full(members[k], first.crossed(second), groups);
    for (const Factor* fewer : {&second, count == 2 ? nullptr : &first}) {
      if (fewer == nullptr) continue;
      const GivenOthers part(members[k], *fewer, groups);
      // In thin cells either statistic may be too large, but seldom both.
      const double chi_square = std::min(full.ratio, full.pearson) - part.ratio;
      const Index freedom = full.freedom - part.freedom;
      if (freedom < 1 || chi_square <= static_cast<double>(freedom)) return {};
      const double deviate = deviate_of_log_tail(log_chi_square_tail(chi_square, freedom));
      const double strength = (chi_square - static_cast<double>(freedom)) / rows /
                              static_cast<double>(groups.size() - 1);
      if (deviate < weakest.deviate) weakest = {std::min(1.0, strength), deviate};
    }
  }
  return weakest;
}

}  // namespace gbfrs
