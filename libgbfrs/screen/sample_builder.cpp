// Makes a Sample: for each feature, while its cells are in the cache, the scale, the standardised
// coordinates and the association with the target.
#include <algorithm>
#include <cmath>

#include "kernels/panel.h"
#include "screen/level_scores.h"
#include "screen/marginals.h"
#include "screen/sample.h"
#include "screen/score_test.h"
#include "screen/together.h"

namespace gbfrs {
namespace {

/// An entry of a sparse coordinate costs about as much as this many dense values.
constexpr Index kRowsPerEntry = 16;

/// The rows on which residuals and correlations are measured.
constexpr Index kScreenRows = 2048;

/// In a short table, a coordinate for each level costs little as long as they have so few cells.
constexpr Index kCheapCells = 8192;

/// With two levels, their codes serve as numbers.
bool has_many_levels(const Column& column) {
  return column.type == FeatureType::nominal && column.levels.size() > 2;
}

}  // namespace

class Sample::Builder {
 public:
  Builder(Sample& sample, Run& run)
      : sample_(sample), run_(run), marginals_(sample), features_(sample.summary.sample.features) {}

  void build() {
    std::vector<Indices> joint;
    for (Indices& set : sets_taken_together(sample_, run_.options)) {
      std::optional<Column> category = category_of_dummies(sample_, set);
      if (!category) {
        joint.push_back(std::move(set));
        continue;
      }
      sample_.categories_.emplace(size_of(features_), std::move(*category));
      sample_.sets.emplace(size_of(features_), set);
      features_.push_back(sample_.summary.sample.features[set.front()]);
    }
    add_features();
    gather_parts();
    for (const Indices& set : joint) add_joint_slot(set);
    if (!sample_.plain()) test_anew();
  }

 private:
  /// What a task leaves of one feature.
  struct Part {
    Index place = -1;  // in `block_`
    Coordinate first;
    FloatColumns own;  // all its coordinates, if it has several
  };

  void add_features() {
    const Index slots = size_of(features_);
    parts_.resize(slots);
    sample_.scales.resize(slots);
    sample_.marginals.resize(slots);
    sample_.gap_scales_.resize(slots);
    // One block for all plain numbers is much quicker to touch than a block for each.
    Index plain = 0;
    for (Index slot = 0; slot < slots; ++slot) {
      if (!has_many_levels(column(slot)) && !comes_sparse(slot)) parts_[slot].place = plain++;
    }
    block_ = FloatColumns(sample_.size(), plain);
    block_.touch(run_.workers);
    // Neighbouring columns of a row-major table share cache lines, so a task takes several.
    const bool row_major = slots > 0 && !column(0).cells.sparse() && column(0).cells.stride() > 1;
    const Index batch =
        std::max<Index>(row_major ? std::min<Index>(8, slots / 8 + 1) : 1, 16384 / sample_.size());
    run_.workers.for_chunks(slots, batch, [&](Index begin, Index end, int worker) {
      Vector cells(sample_.size());
      for (Index slot = begin; slot < end; ++slot) {
        if (slot + 1 < slots)
          column(slot + 1).cells.prefetch_start(sample_.summary.sample.table->rows);
        add_feature(slot, cells.data());
        if (sample_.size() > 4096) run_.workers.checkpoint(worker);
      }
    });
  }

  const Column& column(Index slot) const {
    if (slot >= size_of(sample_.summary.sample.features)) return sample_.categories_.at(slot);
    return sample_.summary.sample.table->columns[features_[slot]];
  }

  /// Whether the summary lists the feature's cells, and they are so few that it stays sparse.
  bool comes_sparse(Index slot) const {
    if (!column(slot).cells.sparse() || has_many_levels(column(slot))) return false;
    const ListedCells listed = sample_.summary.sparse_cells(slot);
    return listed.absent == 0 && listed.count <= sample_.size() / kRowsPerEntry;
  }

  void add_listed(Index slot) {
    const ListedCells listed = sample_.summary.sparse_cells(slot);
    std::vector<std::pair<Code, double>> ranked(listed.count);
    for (Index i = 0; i < listed.count; ++i)
      ranked[i] = {sample_.row_of_position_[listed.positions[i]], listed.values[i]};
    std::sort(ranked.begin(), ranked.end(),
              [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<Code> positions(listed.count);
    std::vector<double> cells(listed.count);
    for (Index i = 0; i < listed.count; ++i) std::tie(positions[i], cells[i]) = ranked[i];
    add_sparse(slot, positions, cells);
  }

  void add_feature(Index slot, double* cells) {
    const Index rows = sample_.size();
    if (comes_sparse(slot) && column(slot).missing == 0) return add_listed(slot);
    sample_.cells(slot, column(slot), cells);
    std::vector<float> left_out;
    if (has_many_levels(column(slot))) {
      add_levels(slot, cells);
      if (sample_.scales[slot].width() > std::max(kFewLevels, kCheapCells / rows))
        left_out = score_levels(slot, cells);
    } else if (is_sparse(cells)) {
      std::vector<Code> positions;
      std::vector<double> listed;
      for (Code i = 0; i < rows; ++i) {
        if (cells[i] == 0) continue;
        positions.push_back(i);
        listed.push_back(cells[i]);
      }
      add_sparse(slot, positions, listed);
    } else {
      add_dense(slot, cells);
    }
    if (column(slot).missing > 0) weigh_gaps(slot, cells);
    const Index width = sample_.scales[slot].width() + (sample_.has_gap_coordinate(slot) ? 1 : 0);
    if (width == 1 && !has_many_levels(column(slot))) return;
    parts_[slot].own = FloatColumns(rows, width);
    sample_.standardize(slot, cells, rows, parts_[slot].own, 0);
    std::copy(left_out.begin(), left_out.end(), parts_[slot].own.open(0));
    for (Index c = 0; c < width && sample_.covariates; ++c) adjust(parts_[slot].own.open(c));
  }

  /// Leaves what the covariates do not explain of a coordinate, as widely spread as it was. If that
  /// is next to nothing, it is the error of their fit, and becomes 0.
  void adjust(float* values) const {
    constexpr float kNothingLeft = 1e-4F;
    Eigen::Map<Eigen::VectorXf> own(values, sample_.size());
    const float before = own.squaredNorm();
    sample_.covariates->remove_from(values);
    const float left = own.squaredNorm();
    const float factor = left > kNothingLeft * before ? std::sqrt(before / left) : 0;
    const auto farthest = static_cast<float>(sample_.constants.farthest);
    for (Index i = 0; i < sample_.size(); ++i)
      values[i] = std::clamp(factor * values[i], -farthest, farthest);
  }

  bool is_sparse(const double* cells) const {
    Index allowed = sample_.size() / kRowsPerEntry;
    for (Index i = 0; i < sample_.size() && allowed >= 0; ++i) allowed -= cells[i] != 0 ? 1 : 0;
    return allowed >= 0;
  }

  void add_levels(Index slot, const double* cells) {
    sample_.scales[slot] =
        StandardScale::of_levels(column(slot), cells, sample_.size(), sample_.constants);
    const auto levels = static_cast<Code>(column(slot).levels.size());
    std::vector<Code> codes(sample_.size());
    std::transform(cells, cells + sample_.size(), codes.begin(), [&](double cell) {
      return std::isnan(cell) ? levels : static_cast<Code>(cell);
    });
    sample_.marginals[slot] = marginals_.of_levels(codes.data(), levels);
  }

  /// Returns the standardised scores of the sample's own rows, each without the row itself.
  std::vector<float> score_levels(Index slot, const double* cells) {
    const Index levels = size_of(column(slot).levels);
    const LevelScores scores(sample_, cells, levels);
    Numbers own(sample_.size());
    for (Index i = 0; i < sample_.size(); ++i) own[i] = scores.without_row(i);
    const double mean = weighted_mean(own, sample_.weights);
    const double spread =
        std::sqrt(weighted_mean_square(centered(own, sample_.weights), sample_.weights));
    const double farthest = sample_.constants.farthest;
    const auto standard = [&](double score) {
      return static_cast<float>(
          spread > 0 ? std::clamp((score - mean) / spread, -farthest, farthest) : 0);
    };
    std::vector<float> values(levels + 1);
    for (Index level = 0; level <= levels; ++level)
      values[level] = standard(scores.of_level(level));
    sample_.scales[slot].score_levels(std::move(values));
    std::vector<float> left_out(own.size());
    std::transform(own.begin(), own.end(), left_out.begin(), standard);
    return left_out;
  }

  void add_dense(Index slot, const double* cells) {
    const Index rows = sample_.size();
    float* values = block_.open(parts_[slot].place);
    sample_.scales[slot] = StandardScale::of_numbers(cells, rows, 0, sample_.constants);
    sample_.scales[slot].apply(cells, rows, sample_.covariates ? 0 : kGap, values, 0);
    if (sample_.covariates) adjust(values);
    sample_.marginals[slot] = marginals_.of_numbers(values);
    if (sample_.marginals[slot].present < 1 || sample_.scales[slot].constant() ||
        column(slot).missing > 0) {
      std::replace(values, values + rows, kGap, 0.0F);
    }
    parts_[slot].first.values = values;
  }

  void add_sparse(Index slot, const std::vector<Code>& positions,
                  const std::vector<double>& cells) {
    const Index count = size_of(cells);
    const StandardScale& scale = sample_.scales[slot] =
        StandardScale::of_numbers(cells.data(), count, sample_.size() - count, sample_.constants);
    Coordinate& coordinate = parts_[slot].first;
    const double zero = 0;
    scale.apply(&zero, 1, 0, &coordinate.base, 0);
    std::vector<float> values(count);
    scale.apply(cells.data(), count, kGap, values.data(), 0);
    sample_.marginals[slot] =
        marginals_.of_listed_numbers(positions, values.data(), coordinate.base);
    coordinate.entries.reserve(count);
    for (Index i = 0; i < count; ++i) {
      const float value = values[i] == kGap ? 0 : values[i];
      coordinate.entries.push_back({positions[i], value - coordinate.base});
    }
  }

  /// Where being missing goes with the target, it becomes a coordinate and adds to the relevance.
  void weigh_gaps(Index slot, const double* cells) {
    std::vector<Code> gaps;
    for (Code i = 0; i < sample_.size(); ++i) {
      if (std::isnan(cells[i])) gaps.push_back(i);
    }
    const Association telling = marginals_.of_being_listed(gaps);
    if (telling.deviate < sample_.constants.clear_deviate) return;
    const double share = static_cast<double>(gaps.size()) / static_cast<double>(sample_.size());
    const double span = sample_.scales[slot].span_of_indicator(share);
    sample_.gap_scales_[slot] = {static_cast<float>(-share * span),
                                 static_cast<float>((1 - share) * span)};
    Association& own = sample_.marginals[slot];
    own = {own.strength + (1 - own.strength) * telling.strength,
           std::max(own.deviate, telling.deviate), 1};
  }

  /// Relevance is what the sample measures, which resists wild cells and sees any shape. The totals
  /// of every row take its place only where they agree with it, and so measure the same more
  /// finely, or where the sample is too small to show anything. For survival they assume a constant
  /// hazard, so they are the last resort.
  void heed_every_row(Index slot, const Association& overall) {
    const bool rare = parts_[slot].first.values == nullptr && !has_many_levels(column(slot));
    if (!sample_.target->censoring.empty() && !rare) return;
    Association& own = sample_.marginals[slot];
    const double gap = std::abs(std::sqrt(own.strength) - std::sqrt(overall.strength));
    if (own.deviate < sample_.constants.clear_deviate) {
      own = overall;
    } else {
      if (gap * std::sqrt(sample_.size()) < sample_.constants.clear_deviate)
        own.strength = overall.strength;
      own.deviate = std::max(own.deviate, overall.deviate);
    }
  }

  void gather_parts() {
    const std::vector<ColumnEvidence>& overall = sample_.summary.columns;
    // The totals know nothing of units, covariates, entries or outcomes.
    const bool heeded = sample_.plain() && sample_.target->censoring.size() < 2;
    sample_.memory_.push_back(block_);
    sample_.coordinates.reserve(parts_.size());
    Index sparse = 0;
    for (Index slot = 0; slot < size_of(parts_); ++slot) {
      Part& part = parts_[slot];
      const bool gaps = sample_.has_gap_coordinate(slot);
      const bool varies =
          slot < size_of(overall) ? !overall[slot].constant : !sample_.scales[slot].constant();
      sample_.constant.push_back(!varies && !gaps);
      if (heeded && slot < size_of(overall)) heed_every_row(slot, overall[slot].association);
      sample_.layout.add(features_[slot], sample_.scales[slot].width() + (gaps ? 1 : 0));
      if (part.own.stride() == 0) {
        sparse += part.first.values == nullptr && varies ? 1 : 0;
        sample_.coordinates.push_back(std::move(part.first));
        continue;
      }
      sample_.memory_.push_back(part.own);
      for (Index c = 0; c < sample_.layout.width(slot); ++c) {
        sample_.coordinates.emplace_back().values = part.own[c];
      }
    }
    sample_.made_dense_.resize(sample_.coordinates.size());
    const Index varying = std::count(sample_.constant.begin(), sample_.constant.end(), false);
    sample_.screen_rows_ = 2 * sparse > varying ? sample_.size() : sample_.rows_worth(kScreenRows);
  }

  /// It is the set's most relevant member, with further coordinates for what the others add.
  void add_joint_slot(const Indices& set) {
    Indices members = set;
    std::stable_sort(members.begin(), members.end(), [&](Index a, Index b) {
      return sample_.marginals[a].deviate > sample_.marginals[b].deviate;
    });
    const Index leader = members.front();
    const JointSpace space(sample_, sample_.columns_of(members), sample_.layout.width(leader));
    FloatColumns& values = sample_.memory_.emplace_back(sample_.size(), size_of(space.coordinates));
    for (Index c = 0; c < size_of(space.coordinates); ++c) {
      std::copy(space.coordinates[c].begin(), space.coordinates[c].end(), values.open(c));
      sample_.coordinates.emplace_back().values = values[c];
    }
    sample_.made_dense_.resize(sample_.coordinates.size());
    sample_.sets.emplace(sample_.layout.slots(), set);
    sample_.joint_deviates.emplace(sample_.layout.slots(), space.association.deviate);
    sample_.layout.add(features_[leader], size_of(space.coordinates));
    sample_.scales.push_back(sample_.scales[leader]);
    sample_.gap_scales_.emplace_back();
    sample_.constant.push_back(
        std::all_of(set.begin(), set.end(), [&](Index slot) { return sample_.constant[slot]; }));
    const Association best = sample_.marginals[leader];
    const double of_the_best = deviate_of_log_tail(log_normal_tail(best.deviate) +
                                                   std::log(static_cast<double>(set.size())));
    sample_.marginals.push_back({std::max(best.strength, space.association.strength),
                                 std::max(of_the_best, space.association.deviate), best.present});
  }

  /// Gives each slot the deviate of a ScoreTest, and takes off its strength what chance gives
  /// there.
  void test_anew() {
    const ScoreTest test(sample_, sample_.target->tested_responses(), false);
    sample_.wanders = test.wanders();
    run_.workers.for_chunks(sample_.layout.slots(), 1 + 16384 / sample_.size(),
                            [&](Index begin, Index end, int /*worker*/) {
                              for (Index slot = begin; slot < end; ++slot) {
                                Association& own = sample_.marginals[slot];
                                // On independent rows the first test is near enough to tell what is
                                // far from significant.
                                if (sample_.constant[slot] ||
                                    (sample_.units.are_rows() &&
                                     own.deviate < (sample_.target->matrix.size() > 0 ? 0.2 : 1.5)))
                                  continue;
                                double log_p = test.trend(slot);
                                const double clear = sample_.constants.clear_deviate;
                                if (own.deviate > clear && log_p > log_normal_tail(2 * clear))
                                  log_p = std::min(log_p, test.any_dependence(slot, {}));
                                own.deviate = deviate_of_log_tail(log_p);
                                const double chi_square =
                                    std::pow(deviate_of_log_tail(log_p - std::log(2.0)), 2);
                                if (!sample_.units.are_rows())
                                  own.strength *= 1 - 1 / std::max(1.0, chi_square);
                              }
                            });
  }

  Sample& sample_;
  Run& run_;
  Marginals marginals_;
  Indices features_;  // the summary's, and for each category one of its dummies
  std::vector<Part> parts_;
  FloatColumns block_;
};

Sample::Sample(const Summary& from, Run& run) : SampleRows(from, run) {
  Builder(*this, run).build();
}

}  // namespace gbfrs
