#include "doubts/copies.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

#include "base/key_numbers.h"

namespace gbfrs {
namespace {

/// Budgets of work: the features of a first look, and of the count.
constexpr Index kGlancedAt = 6;
constexpr Index kCompared = 256;

Index key_of(double cell) {
  Index bits = 0;
  cell += 0.0;  // one zero
  std::memcpy(&bits, &cell, sizeof bits);
  return std::isnan(cell) ? -1 : bits;
}

/// At most so many, from all over the table. Sparse ones tell few rows apart.
Indices spread_slots(const Sample& sample, Index most) {
  Indices dense;
  for (Index slot = 0; slot < size_of(sample.summary.sample.features); ++slot) {
    if (!sample.constant[slot] && sample.coordinates[sample.layout.first(slot)].values != nullptr)
      dense.push_back(slot);
  }
  Indices slots(std::min(most, size_of(dense)));
  for (Index k = 0; k < size_of(slots); ++k) slots[k] = dense[k * size_of(dense) / size_of(slots)];
  return slots;
}

/// The cells of the sample's positions, whose rows ascend and are thus quick to read.
Numbers cells_by_position(const Sample& sample, const Indices& rows, Index slot) {
  Numbers cells(rows.size());
  sample.source(slot).cells.gather(rows.data(), size_of(rows), cells.data());
  return cells;
}

std::vector<std::uint64_t> hashes_of_rows(const Sample& sample, const Indices& slots) {
  const Indices rows = sample.summary.sample.rows.indices();
  std::vector<std::uint64_t> hashes(rows.size());
  for (const Index slot : slots) {
    const Numbers cells = cells_by_position(sample, rows, slot);
    for (Index i = 0; i < size_of(rows); ++i)
      hashes[i] =
          Random::mix(hashes[i] + Random::kStep + static_cast<std::uint64_t>(key_of(cells[i])));
  }
  return hashes;
}

/// For each position, whether an earlier one has its hash. Only one hash in `thinning` is looked
/// at.
std::vector<bool> repeats_among(const std::vector<std::uint64_t>& hashes, std::uint64_t thinning) {
  KeyNumbers seen;
  std::vector<bool> repeats(hashes.size());
  for (Index i = 0; i < size_of(hashes); ++i) {
    if ((hashes[i] & (thinning - 1)) != 0) continue;
    const Index known = seen.size();
    repeats[i] = seen.add(static_cast<Index>(hashes[i])) < known;
  }
  return repeats;
}

Index count_of(const std::vector<bool>& flags) {
  return std::count(flags.begin(), flags.end(), true);
}

}  // namespace

Index count_distinct_rows(const Sample& sample) {
  return sample.size() -
         count_of(repeats_among(hashes_of_rows(sample, spread_slots(sample, kCompared)), 1));
}

Index count_copied_rows(const Sample& sample, Index least) {
  const Index thinning = sample.size() > 4096 ? 8 : 1;
  const Index glimpsed =
      thinning *
      count_of(repeats_among(hashes_of_rows(sample, spread_slots(sample, kGlancedAt)), thinning));
  if (2 * glimpsed < least) return 0;
  // A row repeats by nature unless the three rarest of its cells would, if independent, meet in
  // only this share of such tables. Features are seldom independent, so more cells prove no more.
  constexpr double kByChance = 0.02;
  const Indices slots = spread_slots(sample, kCompared);
  const std::vector<bool> repeats = repeats_among(hashes_of_rows(sample, slots), 1);
  if (count_of(repeats) < least) return 0;
  const auto distinct = static_cast<double>(sample.size() - count_of(repeats));
  const Indices rows = sample.summary.sample.rows.indices();
  std::vector<std::array<double, 3>> rarest(rows.size(), {1, 1, 1});
  for (const Index slot : slots) {
    if (sample.source(slot).type == FeatureType::nominal) continue;
    KeyNumbers values;
    std::vector<Code> codes;
    for (const double cell : cells_by_position(sample, rows, slot))
      codes.push_back(values.add(key_of(cell)));
    Numbers others(values.size(), -1);
    for (Index i = 0; i < size_of(rows); ++i) others[codes[i]] += repeats[i] ? 0 : 1;
    for (Index i = 0; i < size_of(rows); ++i) {
      if (!repeats[i]) continue;
      double& commonest = *std::max_element(rarest[i].begin(), rarest[i].end());
      commonest = std::min(commonest, (others[codes[i]] + 1) / distinct);
    }
  }
  return std::count_if(rarest.begin(), rarest.end(), [&](const auto& shares) {
    return distinct * shares[0] * shares[1] * shares[2] < kByChance;
  });
}

}  // namespace gbfrs
