// Makes a Sample: for each feature, while its cells are in the cache, the scale, the standardised
// coordinates and the association with the target.
#include <algorithm>
#include <cmath>

#include "kernels/panel.h"
#include "screen/level_scores.h"
#include "screen/marginals.h"
#include "screen/sample.h"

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
      : sample_(sample),
        run_(run),
        marginals_(sample),
        features_(sample.summary.sample.features),
        parts_(features_.size()) {}

  void build() {
    const Index slots = size_of(features_);
    sample_.scales.resize(slots);
    sample_.marginals.resize(slots);
    sample_.gap_scales_.resize(slots);
    // One block for all plain numbers is much quicker to touch than a block for each.
    Index plain = 0;
    for (Index slot = 0; slot < slots; ++slot) {
      if (!has_many_levels(column(slot)) && !comes_sparse(slot)) parts_[slot].place = plain++;
    }
    rank_of_position_.resize(sample_.size());
    for (Code rank = 0; rank < sample_.size(); ++rank) {
      rank_of_position_[sample_.summary.order[rank]] = rank;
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
    gather_parts();
  }

 private:
  /// What a task leaves of one feature.
  struct Part {
    Index place = -1;  // in `block_`
    Coordinate first;
    FloatColumns own;  // all its coordinates, if it has several
  };

  const Column& column(Index slot) const {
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
      ranked[i] = {rank_of_position_[listed.positions[i]], listed.values[i]};
    std::sort(ranked.begin(), ranked.end(),
              [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<Code> positions(listed.count);
    std::vector<double> cells(listed.count);
    for (Index i = 0; i < listed.count; ++i) std::tie(positions[i], cells[i]) = ranked[i];
    add_sparse(slot, positions, cells);
  }

  void gather(Index slot, double* cells) const {
    if (!column(slot).cells.sparse()) {
      // In the table's order, which memory serves several times as fast as the sample's.
      return column(slot).cells.visit([&](const auto* first, Index stride) {
        const Index* row = table_rows_.data();
        for (const Code rank : rank_of_position_)
          cells[rank] = Cells::to_number(first[*row++ * stride]);
      });
    }
    const ListedCells listed = sample_.summary.sparse_cells(slot);
    std::fill_n(cells, sample_.size(), listed.absent);
    for (Index i = 0; i < listed.count; ++i)
      cells[rank_of_position_[listed.positions[i]]] = listed.values[i];
  }

  void add_feature(Index slot, double* cells) {
    const Index rows = sample_.size();
    if (comes_sparse(slot) && column(slot).missing == 0) return add_listed(slot);
    gather(slot, cells);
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
    sample_.scales[slot].apply(cells, rows, kGap, values, 0);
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
    sample_.memory_.push_back(block_);
    sample_.coordinates.reserve(parts_.size());
    Index sparse = 0;
    for (Index slot = 0; slot < size_of(parts_); ++slot) {
      Part& part = parts_[slot];
      const bool gaps = sample_.has_gap_coordinate(slot);
      const bool varies =
          !overall.empty() ? !overall[slot].constant : !sample_.scales[slot].constant();
      sample_.constant.push_back(!varies && !gaps);
      if (!overall.empty()) heed_every_row(slot, overall[slot].association);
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

  Sample& sample_;
  Run& run_;
  Marginals marginals_;
  const Indices& features_;
  std::vector<Part> parts_;
  FloatColumns block_;
  Indices table_rows_ = sample_.summary.sample.rows.indices();
  std::vector<Code> rank_of_position_;  // the inverse of Summary::order
};

Sample::Sample(const Summary& from, Run& run) : SampleRows(from, run) {
  Builder(*this, run).build();
}

}  // namespace gbfrs
