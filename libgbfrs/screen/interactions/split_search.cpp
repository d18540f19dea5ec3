#include "screen/interactions/split_search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

#include "kernels/kernels.h"
#include "math/matrix.h"
#include "math/tails.h"
#include "screen/interactions/joint_cells.h"

namespace gbfrs {
namespace {

constexpr Index kLeastGroupRows = 4;
/// A split needs one row in so many on its smaller side; so a slot has at most so many levels'
/// ones.
constexpr Index kRarestSide = 64;
/// Bits carry no weights, so a row with less than this share of its group's mean weight is left
/// out.
constexpr double kLightRow = 0.25;
constexpr Index kTileBytes = 16384;  // of partners, so that they stay in the nearest cache

/// The rows of each class. Of scores there are two groups, the low and the high ones, without the
/// rows near the mean, which say little.
std::vector<Indices> target_groups(const Sample& sample) {
  const Responses& responses = sample.responses;
  const bool scored = !responses.indicators;
  std::vector<Indices> groups(scored ? 2 : responses.columns);
  for (Index i = 0; i < sample.size(); ++i) {
    groups[scored ? static_cast<Code>(responses.value[i] > 0) : responses.column[i]].push_back(i);
  }
  const auto drop_below = [](Indices& rows, double share_of_mean, const auto& size) {
    double sum = 0;
    for (const Index i : rows) sum += size(i);
    const auto small = [&](Index i) {
      return size(i) * static_cast<double>(rows.size()) < share_of_mean * sum;
    };
    rows.erase(std::remove_if(rows.begin(), rows.end(), small), rows.end());
  };
  for (Indices& rows : groups) {
    drop_below(rows, kLightRow, [&](Index i) { return sample.weights[i]; });
    if (scored)
      drop_below(rows, 0.5, [&](Index i) { return std::abs(double{responses.value[i]}); });
  }
  groups.erase(std::remove_if(groups.begin(), groups.end(),
                              [](const Indices& rows) { return size_of(rows) < kLeastGroupRows; }),
               groups.end());
  // The largest first; of equal ones that with the first row, so that class codes play no part.
  std::sort(groups.begin(), groups.end(), [](const Indices& a, const Indices& b) {
    return std::make_pair(b.size(), a.front()) < std::make_pair(a.size(), b.front());
  });
  groups.resize(std::min(size_of(groups), kMostBitGroups));
  return groups;
}

/// Which row each bit of a split stands for.
struct BitRows {
  /// Takes about `wanted` rows, shared among the groups as equally as their sizes allow.
  BitRows(const std::vector<Indices>& members, Index wanted) {
    groups.count = size_of(members);
    for (Index g = 0; g < groups.count; ++g) {
      const Indices& own = members[groups.count - 1 - g];  // what small groups leave, others take
      const Index quota = std::max<Index>(1, (wanted - count) / (groups.count - g) / kWordBits);
      const Index taken = std::min(size_of(own), quota * kWordBits);
      for (Index i = 0; i < taken; ++i) rows.push_back(static_cast<std::int32_t>(own[i]));
      used.insert(used.end(), taken / kWordBits, ~BitWord{0});
      if (taken % kWordBits > 0) used.push_back((BitWord{1} << (taken % kWordBits)) - 1);
      rows.resize(used.size() * kWordBits);
      groups.word_ends[g] = words();
      groups.rows[g] = static_cast<float>(taken);
      count += taken;
    }
  }

  Index words() const { return size_of(used); }

  void pack(const float* column, float cut, bool absolute, BitWord* out) const {
    kernels().bits.pack_bits(column, rows.data(), words(), cut, absolute, out);
    for (Index g = 0; g < groups.count; ++g) {
      out[groups.word_ends[g] - 1] &= used[groups.word_ends[g] - 1];
    }
  }

  bool is_balanced_enough(const BitWord* bits) const {
    std::array<float, kMostBitGroups + 1> sums{};
    kernels().bits.bit_moments(bits, groups, sums.data());
    Index difference = 0;
    for (Index g = 0; g < groups.count; ++g) difference += static_cast<Index>(sums[g]);
    return (count - std::abs(difference)) / 2 >= std::max(kLeastGroupRows, count / kRarestSide);
  }

  BitGroups groups;
  std::vector<std::int32_t> rows;
  std::vector<BitWord> used;  // for each word, the bits that stand for a row
  Index count = 0;
};

/// Splits and their bits, one after the other.
struct PackedSplits {
  /// A standardised column is cut at 0, its mean. That parts the two values of a flag, however
  /// rare one is, and never runs through a tie.
  void add(Index slot, Index coordinate, const float* column, bool all_shapes,
           const BitRows& rows) {
    const Index size = rows.words();
    scratch.resize(3 * size);
    BitWord* sign = scratch.data();
    BitWord* outer = sign + size;
    BitWord* alternating = outer + size;
    const auto keep = [&](Shape shape, const BitWord* bits) {
      splits.push_back({slot, coordinate, shape});
      words.insert(words.end(), bits, bits + size);
    };
    rows.pack(column, 0, false, sign);
    if (rows.is_balanced_enough(sign)) keep(Shape::sign, sign);
    if (!all_shapes) return;
    rows.pack(column, kOuterCut, true, outer);
    for (Index w = 0; w < size; ++w) alternating[w] = sign[w] ^ outer[w];
    // If either of them is nearly constant, the other only repeats the sign.
    if (!rows.is_balanced_enough(outer) || !rows.is_balanced_enough(alternating)) return;
    keep(Shape::outer, outer);
    keep(Shape::alternating, alternating);
  }

  /// One split for each of a column's ascending values.
  void add_values(Index slot, Index coordinate, const float* column,
                  const std::vector<float>& values, const BitRows& rows) {
    const Index size = rows.words();
    scratch = rows.used;  // the rows at or above the value
    scratch.resize(2 * size);
    for (const float value : values) {
      BitWord* above = scratch.data() + size;
      rows.pack(column, value, false, above);
      for (Index w = 0; w < size; ++w) scratch[w] ^= above[w];
      if (rows.is_balanced_enough(scratch.data())) {
        splits.push_back({slot, coordinate, Shape::value, value});
        words.insert(words.end(), scratch.begin(), scratch.begin() + size);
      }
      std::copy_n(above, size, scratch.data());
    }
  }

  std::vector<Split> splits;
  std::vector<BitWord> words;
  std::vector<BitWord> scratch;
};

bool has_shapes(const Sample& sample, Index slot) {
  return sample.source(slot).type != FeatureType::nominal;
}

/// For each slot, its values if they are few and more than two. None at all unless that keeps the
/// `splits`, which it adds to, within `most`.
std::vector<std::vector<float>> values_to_split_by(const Sample& sample, const Indices& slots,
                                                   Index& splits, Index most) {
  std::vector<std::vector<float>> values(slots.size());
  Index wanted = splits;
  for (Index i = 0; i < size_of(slots) && wanted <= most; ++i) {
    if (sample.scales[slots[i]].levels() == nullptr) values[i] = few_values_of(sample, slots[i]);
    if (values[i].size() < 3) values[i].clear();
    wanted += std::max<Index>(0, size_of(values[i]) - 1);
  }
  if (wanted == splits || wanted > most) return {};
  splits = wanted;
  return values;
}

PackedSplits pack_splits(const Sample& sample, const Indices& slots, bool all_shapes,
                         const std::vector<std::vector<float>>& values, const BitRows& rows,
                         Workers& workers) {
  const Index chunk = 1 + 65536 / sample.size();
  std::vector<PackedSplits> parts((size_of(slots) + chunk - 1) / chunk);
  workers.for_chunks(size_of(slots), chunk, [&](Index begin, Index end, int /*worker*/) {
    std::vector<float> buffer(padded(sample.size()));
    for (Index i = begin; i < end; ++i) {
      const Index slot = slots[i];
      for (Index c = sample.layout.first(slot); c < sample.layout.first(slot + 1); ++c) {
        if (c == sample.layout.first(slot) && !values.empty() && !values[i].empty()) {
          parts[begin / chunk].add_values(slot, c, sample.read(c, buffer.data()), values[i], rows);
          continue;
        }
        const bool shapes =
            all_shapes && has_shapes(sample, slot) && c == sample.layout.first(slot);
        parts[begin / chunk].add(slot, c, sample.read(c, buffer.data()), shapes, rows);
      }
    }
  });
  PackedSplits all;
  for (const PackedSplits& part : parts) {
    all.splits.insert(all.splits.end(), part.splits.begin(), part.splits.end());
    all.words.insert(all.words.end(), part.words.begin(), part.words.end());
  }
  return all;
}

/// Ascending places among the splits. The first two are equal in a pair.
struct Combination {
  float chi_square = 0;
  std::array<Index, 3> members{};

  bool operator<(const Combination& other) const {
    return std::tie(other.chi_square, members) < std::tie(chi_square, other.members);
  }
};

/// Goes through all combinations, and keeps for each split its best one above a floor.
class Combiner {
 public:
  Combiner(const PackedSplits& packed, const BitGroups& groups, float floor, Workers& workers)
      : packed_(packed),
        groups_(groups),
        floor_(floor),
        workers_(workers),
        count_(size_of(packed.splits)),
        words_(groups.word_ends[groups.count - 1]),
        tile_(kBlock * std::max<Index>(1, kTileBytes / (4 * words_ * kBlock))),
        panel_(count_, words_),
        moments_(count_, groups.count + 1),
        best_(workers.size()) {
    std::array<float, kMostBitGroups + 1> moments{};
    for (Index s = 0; s < count_; ++s) {
      panel_.set(s, bits(s));
      kernels().bits.bit_moments(bits(s), groups, moments.data());
      moments_.set(s, moments.data());
    }
  }

  void search_pairs() {
    workers_.for_each((count_ + tile_ - 1) / tile_, [&](Index task, int worker) {
      std::vector<float> scores(tile_);
      const Index begin = (count_ - 1) / tile_ * tile_ - task * tile_;  // the longest tasks first
      const Index end = std::min(count_, begin + tile_);
      for (Index a = 0; a + 1 < end; ++a) {
        try_partners(bits(a), a, a, std::max(begin, a + 1), end, scores.data(), worker);
        if (a % 1024 == 1023) workers_.checkpoint(worker);
      }
    });
  }

  void search_triples() {
    workers_.for_each(count_, [&](Index a, int worker) {
      std::vector<float> scores(padded(count_));
      std::vector<BitWord> both(words_);
      for (Index b = a + 1; b + 1 < count_; ++b) {
        if (slot(a) == slot(b)) continue;
        for (Index w = 0; w < words_; ++w) both[w] = bits(a)[w] ^ bits(b)[w];
        try_partners(both.data(), a, b, b + 1, count_, scores.data(), worker);
      }
    });
  }

  /// The best combination of each slot, strongest first.
  std::vector<Combination> best_of_slots() const {
    std::vector<Combination> found;
    Combination leader;
    for (Index s = 0; s < count_; ++s) {
      for (const std::vector<Combination>& best : best_) {
        if (!best.empty()) leader = std::min(leader, best[s]);
      }
      if (s + 1 < count_ && slot(s + 1) == slot(s)) continue;
      if (leader.chi_square > 0) found.push_back(leader);
      leader = {};
    }
    std::sort(found.begin(), found.end());
    const auto same = [](const auto& a, const auto& b) { return a.members == b.members; };
    found.erase(std::unique(found.begin(), found.end(), same), found.end());
    return found;
  }

 private:
  const BitWord* bits(Index split) const { return &packed_.words[split * words_]; }
  Index slot(Index split) const { return packed_.splits[split].slot; }

  /// `column` is the product of the splits a and b, or a alone if they are equal.
  void try_partners(const BitWord* column, Index a, Index b, Index begin, Index end, float* scores,
                    int worker) {
    const Index block = begin / kBlock;
    const float largest =
        kernels().bits.covariance_contrasts(column, groups_, panel_.block(block),
                                            moments_.block(block), blocks_for(end) - block, scores);
    if (largest <= floor_) return;
    std::vector<Combination>& best = best_[worker];
    best.resize(count_);
    for (Index c = begin; c < end; ++c) {
      const Combination found{scores[c - block * kBlock], {a, b, c}};
      if (found.chi_square <= floor_ || slot(c) == slot(b)) continue;
      for (const Index member : found.members) best[member] = std::min(best[member], found);
    }
  }

  const PackedSplits& packed_;
  const BitGroups& groups_;
  float floor_;
  Workers& workers_;
  Index count_;
  Index words_;
  Index tile_;
  Panel<BitWord> panel_;
  Panel<float> moments_;
  std::vector<std::vector<Combination>> best_;  // for each worker and split
};

}  // namespace

double combinations(double count, Index order) {
  double ways = 1;
  for (Index k = 0; k < order; ++k) {
    ways *= std::max(0.0, count - static_cast<double>(k)) / static_cast<double>(k + 1);
  }
  return ways;
}

SplitSearch::SplitSearch(const Sample& sample, Workers& workers)
    : sample_(sample), workers_(workers), groups_(target_groups(sample)) {}

Leads SplitSearch::run(const Indices& slots, const SplitPass& pass) const {
  Leads leads;
  Index most = 0;
  for (const Index slot : slots) {
    const Index own = std::min(sample_.layout.width(slot), kRarestSide) +
                      (pass.all_shapes && has_shapes(sample_, slot) ? 2 : 0);
    if (most + own > pass.most_splits) break;
    most += own;
    ++leads.slots;
  }
  // The leading slots are those that matter alone. That is a reason to pair them, but the other
  // passes would be dear for the little that they could find in a part.
  const bool takes_a_part = pass.order == 2 && !pass.all_shapes;
  if (leads.slots < size_of(slots) && !takes_a_part) return {};
  if (groups_.size() < 2 || leads.slots < pass.order) return leads;

  const Indices searched(slots.begin(), slots.begin() + leads.slots);
  std::vector<std::vector<float>> values;
  if (!pass.all_shapes) values = values_to_split_by(sample_, searched, most, pass.most_splits);
  const double affordable = pass.work / combinations(static_cast<double>(most), pass.order);
  const BitRows rows(groups_,
                     std::clamp(static_cast<Index>(affordable), pass.least_rows, pass.most_rows));
  const PackedSplits packed =
      pack_splits(sample_, searched, pass.all_shapes, values, rows, workers_);
  leads.splits.assign(sample_.layout.slots(), 0);
  for (const Split& split : packed.splits) ++leads.splits[split.slot];
  leads.total = static_cast<double>(packed.splits.size());
  const double tests = combinations(leads.total, pass.order);
  if (tests == 0) return leads;

  const double floor =
      chi_square_of_log_tail(std::log(pass.stray_leads / tests), size_of(groups_) - 1);
  Combiner combiner(packed, rows.groups, static_cast<float>(floor), workers_);
  pass.order == 2 ? combiner.search_pairs() : combiner.search_triples();
  for (const Combination& found : combiner.best_of_slots()) {
    std::vector<Split>& lead = leads.best.emplace_back();
    for (Index k = 3 - pass.order; k < 3; ++k) lead.push_back(packed.splits[found.members[k]]);
  }
  return leads;
}

}  // namespace gbfrs
