// From a column's totals to its association with the target. There are up to three tests: of its
// numbers, of its bins (its levels, or being 0 or not), and of being missing. The clearest counts.
#include <algorithm>
#include <optional>
#include <utility>

#include "summary/column_totals.h"

namespace gbfrs {
namespace {

class TotalsTest {
 public:
  TotalsTest(const RowTotals& totals, const std::vector<double>& class_weights)
      : totals_(totals), class_weights_(class_weights), codes_(size_of(totals.codes)) {
    double squared_weight = 0;
    for (const CodeTotals& code : totals.codes) {
      all_.add(code.sums);
      squared_weight += code.squared_weight;
    }
    rows_per_weight_ = all_.weight / squared_weight;  // Kish
  }

  ColumnEvidence judge(const NumberSums& numbers, const std::vector<Group>& groups) {
    // The bins are those of the groups, and last the cells that are 0.
    bins_.clear();
    listed_.assign(codes_, {});
    sums_.assign(codes_, 0);
    std::vector<Group> gaps;
    std::vector<TargetSums> missing_by_code(codes_);
    TargetSums missing;
    Index filled = 0;
    Index last_bin = -1;
    for (const Group& group : groups) {
      if (group.bin == Group::kGaps) {
        gaps.push_back({0, group.code, group.rows});
        missing.add(missing_by_code[group.code] = group.rows);
        continue;
      }
      filled += std::exchange(last_bin, group.bin) != group.bin ? 1 : 0;
      bins_.push_back({filled - 1, group.code, group.rows});
      listed_[group.code].add(group.rows);
      sums_[group.code] += group.sum;
    }
    zeros_.clear();
    for (Code code = 0; code < codes_; ++code) {
      const TargetSums& all = totals_.codes[code].sums;
      TargetSums stored = missing_by_code[code];
      stored.add(listed_[code]);
      zeros_.push_back(all.without(stored));
      if (zeros_.back().weight > 0) bins_.push_back({filled, code, zeros_.back()});
      const TargetSums there = all.without(missing_by_code[code]);
      if (missing.weight > 0 && there.weight > 0) gaps.push_back({1, code, there});
    }
    filled = bins_.empty() ? 0 : bins_.back().bin + 1;
    const double present = std::max(0.0, 1 - missing.weight / all_.weight);
    std::optional<Association> best;
    const auto consider = [&best](const Association& other) {
      if (!best || other.deviate > best->deviate) best = other;
    };
    if (filled > 1) consider(of_bins(bins_, present));
    if (numbers.low < numbers.high) consider(of_numbers(numbers, present));
    if (filled > 0 && missing.weight > 0) consider(of_bins(gaps, 1));
    if (!best) return {{}, true};
    // The last digits depend on the order of the sums, and must not decide a tie.
    const auto rounded = [](double value) {
      return std::isfinite(value) ? static_cast<double>(static_cast<float>(value)) : 0;
    };
    return {{rounded(best->strength), rounded(best->deviate), rounded(best->present)}, false};
  }

 private:
  /// The groups come bin by bin, and the bins count from 0.
  Association of_bins(const std::vector<Group>& bins, double present) const {
    if (has_values()) return of_target_bins(bins, present);
    std::vector<ClassInBin> cells;
    cells.reserve(bins.size());
    for (const Group& group : bins)
      cells.push_back({group.code, static_cast<Code>(group.bin), group.rows.weight});
    return of_contingency(cells, bins.back().bin + 1, class_weights_, rows_per_weight_, present);
  }

  /// For a number the analysis of variance, in which a bin that one wild target pulls away is
  /// measured by its own wide spread. For survival the likelihood ratio of constant hazards.
  /// Several outcomes are as one class to the totals, which then tell only whether a column varies.
  bool has_values() const {
    return totals_.target == TargetKind::number || totals_.target == TargetKind::survival;
  }

  Association of_target_bins(const std::vector<Group>& groups, double present) const {
    const bool survival = totals_.target == TargetKind::survival;
    TargetSums whole;
    double events = 0;
    std::vector<TargetSums> bins(groups.back().bin + 1);
    std::vector<double> events_in(bins.size());
    for (const Group& group : groups) {
      whole.add(group.rows);
      bins[group.bin].add(group.rows);
      if (group.code == 1) events += events_in[group.bin] = group.rows.weight;
    }
    const double mean = whole.target / whole.weight;
    const double variance = whole.squares / whole.weight - mean * mean;
    if (survival ? events == 0 || mean == 0 : variance <= 0) return {0, 0, present};
    double statistic = 0;
    double freedom = -1;
    for (Index i = 0; i < size_of(bins); ++i) {
      const TargetSums& bin = bins[i];
      if (bin.weight == 0) continue;
      ++freedom;
      const double own = bin.target / bin.weight;
      if (!survival) {
        statistic += bin.weight * (own - mean) * (own - mean) /
                     std::max(variance, bin.squares / bin.weight - own * own);
      } else if (const double seen = events_in[i]; seen > 0 && own > 0) {
        statistic += 2 * seen * std::log(seen / (events * bin.target / whole.target));
      }
    }
    statistic = std::max(0.0, statistic);
    if (freedom < 1) return {0, 0, present};
    return less_chance(statistic / whole.weight, statistic * rows_per_weight_, freedom, present);
  }

  /// The cells that are there, 0 included, about their mean.
  struct Centred {
    TargetSums rows;
    double squares = 0;
    double cross = 0;             // with the target
    double farthest = 0;          // the largest square
    std::vector<double> weights;  // by label code
    std::vector<double> sums;
  };

  Centred centred(const NumberSums& numbers) const {
    TargetSums listed;
    TargetSums zeros;
    for (Index code = 0; code < codes_; ++code) {
      listed.add(listed_[code]);
      zeros.add(zeros_[code]);
    }
    const double unit = numbers.unit();
    const double zero = -numbers.origin * unit;
    Centred cells{listed, 0, 0, 0, {}, {}};
    cells.rows.add(zeros);
    const double mean = (numbers.sum + zeros.weight * zero) / cells.rows.weight;
    const auto square = [mean](double deviation) {
      return (deviation - mean) * (deviation - mean);
    };
    cells.squares = numbers.squares - mean * (2 * numbers.sum - mean * listed.weight) +
                    zeros.weight * square(zero);
    cells.cross = numbers.cross - mean * listed.target + (zero - mean) * zeros.target;
    cells.farthest =
        std::max({square(numbers.low * unit + zero), square(numbers.high * unit + zero),
                  zeros.weight > 0 ? square(zero) : 0});
    for (Index code = 0; code < codes_; ++code) {
      cells.weights.push_back(listed_[code].weight + zeros_[code].weight);
      cells.sums.push_back(sums_[code] - mean * listed_[code].weight +
                           (zero - mean) * zeros_[code].weight);
    }
    return cells;
  }

  /// The class means, the correlation with a number, or the score test of a constant hazard. These
  /// assume that no few cells carry the variance, so they are left out where one does. What the
  /// farthest cell alone could add among the fewest rows is taken off the deviate.
  Association of_numbers(const NumberSums& numbers, double present) const {
    constexpr double kWildShare = 0.02;  // of the variance
    constexpr double kWildSquare = 36;   // six deviations
    const Centred cells = centred(numbers);
    const double variance = cells.squares / cells.rows.weight;
    const double rows = cells.rows.weight * rows_per_weight_;
    if (variance <= 0 || cells.farthest / variance > std::max(kWildShare * rows, kWildSquare))
      return {0, 0, present};
    Association association =
        !has_values() ? of_class_means(cells, variance) : of_trend(cells, variance);
    double fewest = rows;
    for (Index code = totals_.target == TargetKind::survival ? 1 : 0; code < codes_; ++code) {
      if (cells.weights[code] > 0)
        fewest = std::min(fewest, cells.weights[code] * rows_per_weight_);
    }
    const double skew_allowance = std::sqrt(cells.farthest / variance / fewest);
    return {association.strength * present,
            std::max(association.deviate - skew_allowance, std::min(association.deviate, 0.0)),
            present};
  }

  Association of_class_means(const Centred& cells, double variance) const {
    BinTable table(codes_, 1);
    double within = cells.rows.weight;
    for (Code code = 0; code < codes_; ++code) {
      if (cells.weights[code] == 0) continue;
      const double mean = cells.sums[code] / cells.weights[code] / std::sqrt(variance);
      table.add(code, 0, cells.weights[code], mean);
      within -= cells.weights[code] * mean * mean;
    }
    table.add_squares(within);
    return table.of_means(class_weights_, rows_per_weight_);
  }

  Association of_trend(const Centred& cells, double variance) const {
    const TargetSums& rows = cells.rows;
    double score = cells.cross;
    double spread = rows.squares - rows.target * rows.target / rows.weight;
    if (totals_.target == TargetKind::survival) {
      spread = rows.target > 0 ? cells.weights[1] : 0;
      score = cells.sums[1] - cells.weights[1] / rows.target * cells.cross;
    }
    if (spread <= 0) return {};
    const double standardized = score / std::sqrt(variance) / std::sqrt(spread);
    const double statistic = standardized * standardized;
    return less_chance(statistic / rows.weight, statistic * rows_per_weight_, 1, 1);
  }

  const RowTotals& totals_;
  const std::vector<double>& class_weights_;
  Index codes_;
  TargetSums all_;
  double rows_per_weight_;
  // Of the column at hand.
  std::vector<Group> bins_;
  std::vector<TargetSums> listed_;  // the cells other than 0, for each label code
  std::vector<TargetSums> zeros_;   // likewise
  std::vector<double> sums_;        // Group::sum for each label code
};

}  // namespace

std::vector<IndexedEvidence> ColumnTotals::evidence(const std::vector<double>& class_weights,
                                                    Run& run) const {
  Indices starts = {0};
  for (const TotalsShard& shard : shards_) starts.push_back(starts.back() + shard.columns());
  std::vector<IndexedEvidence> all(starts.back(), {-1, {}});
  run.workers.for_each(kShards, [&](Index shard, int /*worker*/) {
    TotalsTest judge(rows_, class_weights);
    Index next = starts[shard];
    shards_[shard].for_each_column(
        [&](Index index, const NumberSums& numbers, const std::vector<Group>& groups) {
          all[next++] = {index, judge.judge(numbers, groups)};
        });
  });
  all.erase(std::remove_if(all.begin(), all.end(),
                           [](const IndexedEvidence& one) { return one.index < 0; }),
            all.end());
  std::sort(all.begin(), all.end(),
            [](const IndexedEvidence& a, const IndexedEvidence& b) { return a.index < b.index; });
  return all;
}

}  // namespace gbfrs
