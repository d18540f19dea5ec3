#include "select/baselines/neighbor_criterion.h"

#include <numeric>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

/// Rows are summed in runs that do not depend on the number of threads.
constexpr Index kMostRowRuns = 256;
constexpr Index kShortestRowRun = 48;
/// The neighbours kept between steps: this many in all, or a few for each row if that is more.
constexpr Index kKeptPairs = Index{1} << 21;
constexpr Index kKeptPerRow = 16;

/// Keeps the neighbours for which `stays(row, slack)` holds; it may lower the slack.
template <class Stays>
void keep_neighbors(Neighbors& neighbors, Stays stays) {
  Index* rows = neighbors.rows.data();
  double* slacks = neighbors.slacks.data();
  const Index count = neighbors.count;
  Index kept = 0;
  for (Index i = 0; i < count; ++i) {
    const Index row = rows[i];
    double slack = slacks[i];
    const bool close = stays(row, slack);
    rows[kept] = row;
    slacks[kept] = slack;
    kept += static_cast<Index>(close);
  }
  neighbors.count = kept;
}

}  // namespace

void Neighbors::append(Index begin, Index end, double slack) {
  std::iota(rows.begin() + count, rows.begin() + count + (end - begin), begin);
  std::fill_n(slacks.begin() + count, end - begin, slack);
  count += end - begin;
}

NeighborCriterion::NeighborCriterion(RowGaps gaps, Run& run, Closeness closeness, double width)
    : gaps_(std::move(gaps)),
      run_(run),
      closeness_(closeness),
      slope_(1 / width),
      kept_(gaps_.rows()),
      scratch_(run.workers.size()) {}

std::vector<double> NeighborCriterion::merits(const Indices& candidates) {
  const Index length = std::max(kShortestRowRun, gaps_.rows() / kMostRowRuns);
  std::vector<SlotSums> runs((gaps_.rows() + length - 1) / length);
  run_.workers.for_chunks(gaps_.rows(), length, [&](Index begin, Index end, int worker) {
    runs[begin / length] = count_rows(begin, end, worker);
  });
  const auto merit_in = [&](Index slot) {
    double part = 0;
    double whole = 0;
    for (const SlotSums& totals : runs) {
      part += totals.part[slot];
      whole += totals.whole[slot];
    }
    return merit_of(part, whole);
  };
  current_ = merit_in(gaps_.slots());
  if (subset_.empty()) empty_score_ = score_of(current_);
  std::vector<double> all(candidates.size());
  std::transform(candidates.begin(), candidates.end(), all.begin(), merit_in);
  return all;
}

const char* NeighborCriterion::stop_before(Index /*slot*/, double merit) {
  return merit > current_ + kTie ? nullptr : "no_increase";
}

double NeighborCriterion::add(Index slot, double merit) {
  subset_.push_back(slot);
  return score_of(merit);
}

double NeighborCriterion::dependency(double score) const {
  const double room = perfect_score() - empty_score_;
  return room == 0 ? 0 : std::clamp((score - empty_score_) / room, 0.0, 1.0);
}

void NeighborCriterion::reset(const Indices& slots) {
  subset_ = slots;
  kept_.assign(kept_.size(), Kept());
}

NeighborCriterion::SlotSums NeighborCriterion::count_rows(Index begin, Index end, int worker) {
  const Neighbors none;
  const SlotValues zeros(gaps_.padded_slots());
  SlotSums totals{zeros, zeros, zeros, zeros, zeros};
  for (Index row = begin; row < end; ++row) {
    if (rows_take_long()) run_.workers.checkpoint(worker);
    count(row, settled(row) ? none : neighbors_of(row, scratch_[worker]), totals);
  }
  return {std::move(totals.part), std::move(totals.whole), {}, {}, {}};
}

const Neighbors& NeighborCriterion::neighbors_of(Index row, Neighbors& scratch) {
  Kept& kept = kept_[row];
  if (kept.depth > 0) {
    for (; kept.depth < size_of(subset_); ++kept.depth) {
      narrow(row, subset_[kept.depth], kept.neighbors);
    }
    return kept.neighbors;
  }
  scratch.rows.resize(gaps_.rows());
  scratch.slacks.resize(gaps_.rows());
  scratch.count = 0;
  start(row, scratch);
  for (const Index slot : subset_) narrow(row, slot, scratch);
  if (!subset_.empty() && scratch.count <= std::max(kKeptPerRow, kKeptPairs / gaps_.rows())) {
    kept.neighbors.rows.assign(scratch.rows.begin(), scratch.rows.begin() + scratch.count);
    kept.neighbors.slacks.assign(scratch.slacks.begin(), scratch.slacks.begin() + scratch.count);
    kept.neighbors.count = scratch.count;
    kept.depth = size_of(subset_);
  }
  return scratch;
}

void NeighborCriterion::narrow(Index row, Index slot, Neighbors& neighbors) const {
  gaps_.visit(slot, row, [&](auto gap_to) {
    if (closeness_ == Closeness::fuzzy) {
      keep_neighbors(neighbors, [gap_to, slope = slope_](Index other, double& slack) {
        slack = std::min(slack, 1 - slope * gap_to(other));
        return slack > 0;
      });
      return;
    }
    const double spent = closeness_ == Closeness::sphere ? 1 : 0;
    keep_neighbors(neighbors, [gap_to, spent](Index other, double& slack) {
      const double gap = gap_to(other);
      const bool close = gap * gap <= slack;
      slack -= spent * gap * gap;
      return close;
    });
  });
}

void NeighborCriterion::add_weights(Index row, const Neighbors& neighbors, Index begin, Index end,
                                    SlotValues& out) const {
  const Index* listed = neighbors.rows.data();
  const Index* first = std::lower_bound(listed, listed + neighbors.count, begin);
  const Index* last = std::lower_bound(first, listed + neighbors.count, end);
  if (first == last) return;
  const PairList list{first, neighbors.slacks.data() + (first - listed), last - first};
  const bool fuzzy = closeness_ == Closeness::fuzzy;
  // The kernels see no gaps in the uneven slots, so those are summed here and put back after.
  std::vector<double> uneven_sums;
  for (const Index slot : gaps_.uneven_slots()) {
    double sum = out[slot];
    gaps_.visit(slot, row, [&](auto gap_to) {
      for (Index i = 0; i < list.count; ++i) {
        const double gap = gap_to(list.rows[i]);
        const double share = fuzzy ? std::clamp(1 - slope_ * gap, 0.0, list.slacks[i])
                                   : static_cast<double>(gap * gap <= list.slacks[i]);
        sum += share * gaps_.weight(list.rows[i]);
      }
    });
    uneven_sums.push_back(sum);
  }
  if (fuzzy) {
    kernels().pairs.add_similarity(gaps_.pair_rows(), row, list, slope_, out.data());
  } else {
    kernels().pairs.add_weight_within(gaps_.pair_rows(), row, list, out.data());
  }
  for (Index i = 0; i < size_of(uneven_sums); ++i) out[gaps_.uneven_slots()[i]] = uneven_sums[i];
}

void NeighborCriterion::weigh(Index row, const Neighbors& neighbors, Index begin, Index end,
                              SlotValues& out) const {
  std::fill(out.begin(), out.end(), 0);
  add_weights(row, neighbors, begin, end, out);
}

void NeighborCriterion::weigh_by_label(Index row, const Neighbors& neighbors,
                                       SlotSums& totals) const {
  const Index begin = gaps_.class_begin(gaps_.label(row));
  const Index end = gaps_.class_end(gaps_.label(row));
  weigh(row, neighbors, begin, end, totals.own);
  weigh(row, neighbors, 0, begin, totals.others);
  add_weights(row, neighbors, end, gaps_.rows(), totals.others);
}

void NeighborCriterion::for_each_chebyshev(
    const std::function<void(Index, const std::vector<double>&)>& task) const {
  run_.workers.for_chunks(gaps_.rows(), kShortestRowRun, [&](Index begin, Index end, int worker) {
    std::vector<double> distances;
    for (Index row = begin; row < end; ++row) {
      if (rows_take_long()) run_.workers.checkpoint(worker);
      gaps_.chebyshev(row, distances);
      task(row, distances);
    }
  });
}

}  // namespace gbfrs
