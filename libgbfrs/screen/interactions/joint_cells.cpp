#include "screen/interactions/joint_cells.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "math/sums.h"
#include "math/tails.h"

namespace gbfrs {

namespace {

/// A feature's rows by value.
struct Factor {
  Index values = 0;  // 0 if they are many
  std::vector<std::uint8_t> codes;
};

Factor factor_of(const Sample& sample, Index slot) {
  if (const FeatureScale* levels = sample.scales[slot].levels()) {
    if (levels->width() > kFewLevels) return {};
    Numbers cells(sample.size());
    sample.cells(slot, cells.data());
    const Index gap = std::max<Index>(2, levels->width());
    std::vector<std::uint8_t> codes(sample.size());
    std::transform(cells.begin(), cells.end(), codes.begin(), [&](double cell) {
      return static_cast<std::uint8_t>(std::isnan(cell) ? gap : levels->group(cell));
    });
    return {gap + 1, std::move(codes)};
  }
  const std::vector<float> few = few_values_of(sample, slot);
  const float* values = sample.coordinates[sample.layout.first(slot)].values;
  std::vector<std::uint8_t> codes(few.empty() ? 0 : sample.size());
  for (const float value : few) {
    std::transform(codes.begin(), codes.end(), values, codes.begin(),
                   [value](std::uint8_t below, float own) {
                     return static_cast<std::uint8_t>(below + (own > value ? 1 : 0));
                   });
  }
  return {size_of(few), std::move(codes)};
}

/// The contingency table of the groups and two or three factors.
class JointTable {
 public:
  JointTable(const std::vector<const Factor*>& members, const std::vector<Indices>& groups)
      : groups_(size_of(groups)) {
    for (Index k = 0; k < size_of(members); ++k) values_[k] = members[k]->values;
    counts_.resize(values_[0] * values_[1] * values_[2] * groups_);
    const bool triple = members.size() == 3;
    for (Index g = 0; g < groups_; ++g) {
      for (const Index i : groups[g]) {
        const Index pair = members[0]->codes[i] * values_[1] + members[1]->codes[i];
        ++counts_[(triple ? pair * values_[2] + members[2]->codes[i] : pair) * groups_ + g];
      }
    }
  }

  Index groups() const { return groups_; }
  Index values(Index member) const { return values_[member]; }

  /// Summed over the other members. The groups vary fastest, and next the last of `kept`.
  Numbers margin(const Indices& kept) const {
    Index cells = 1;
    for (const Index k : kept) cells *= values_[k];
    Numbers sums(cells * groups_);
    for (Index cell = 0; cell < size_of(counts_) / groups_; ++cell) {
      const std::array<Index, 3> codes{cell / values_[2] / values_[1],
                                       cell / values_[2] % values_[1], cell % values_[2]};
      Index place = 0;
      for (const Index k : kept) place = place * values_[k] + codes[k];
      for (Index g = 0; g < groups_; ++g) sums[place * groups_ + g] += counts_[cell * groups_ + g];
    }
    return sums;
  }

 private:
  Index groups_;
  std::array<Index, 3> values_{1, 1, 1};
  std::vector<std::int32_t> counts_;
};

/// The tests of whether a member is independent of the groups within each value of others.
struct GivenOthers {
  GivenOthers(const JointTable& table, Index own, Indices given) {
    given.push_back(own);
    const Numbers counts = table.margin(given);
    for (Index first = 0; first < size_of(counts); first += table.values(own) * table.groups())
      add(&counts[first], table.values(own), table.groups());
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

Association weakest_member(const std::vector<const Factor*>& members,
                           const std::vector<Indices>& groups) {
  const JointTable table(members, groups);
  const double rows = sum_of(table.margin({}));
  const Index count = size_of(members);
  Association weakest{1, HUGE_VAL};
  for (Index k = 0; k < count; ++k) {
    Indices others;
    for (Index j = 1; j < count; ++j) others.push_back((k + j) % count);
    const GivenOthers full(table, k, others);
    for (Index dropped = 0; dropped < size_of(others); ++dropped) {
      Indices fewer = others;
      fewer.erase(fewer.begin() + dropped);
      const GivenOthers part(table, k, fewer);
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

std::vector<Association> joint_cell_associations(const Sample& sample,
                                                 const std::vector<Indices>& groups,
                                                 const std::vector<Indices>& sets,
                                                 Workers& workers) {
  Indices slots;
  for (const Indices& set : sets) slots.insert(slots.end(), set.begin(), set.end());
  std::sort(slots.begin(), slots.end());
  slots.erase(std::unique(slots.begin(), slots.end()), slots.end());
  std::vector<Factor> factors(slots.size());
  workers.for_each(size_of(slots),
                   [&](Index i, int /*worker*/) { factors[i] = factor_of(sample, slots[i]); });

  std::vector<Association> associations(sets.size());
  workers.for_each(size_of(sets), [&](Index i, int /*worker*/) {
    std::vector<const Factor*> members;
    for (const Index slot : sets[i]) {
      members.push_back(
          &factors[std::lower_bound(slots.begin(), slots.end(), slot) - slots.begin()]);
      if (members.back()->values == 0) return;
    }
    associations[i] = weakest_member(members, groups);
  });
  return associations;
}

}  // namespace gbfrs
