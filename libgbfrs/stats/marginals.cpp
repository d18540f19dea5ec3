#include "stats/marginals.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gbfrs {
namespace {

constexpr Index kNumberBins = 8;  // half a deviation wide; the outer two are open
constexpr Index kRowsInChunk = 1024;
constexpr Index kSlotsInBatch = 16;
constexpr float kMissingValue = 1000;

class BinCounter {
 public:
  BinCounter(const RowSet& row_set, const Sample& sample)
      : row_set_(row_set), sample_(sample), rows_per_weight_(rows_per_weight(row_set.weights)) {}

  /// Goes through the rows chunk by chunk and the slots within, which suits either memory order.
  template <class Checkpoint>
  std::vector<BinTable> tally(Index first_slot, Index begin, Index end,
                              const Checkpoint& checkpoint) const {
    std::vector<BinTable> tallies;
    tallies.reserve(kSlotsInBatch);
    for (Index slot = first_slot; slot < std::min(first_slot + kSlotsInBatch, slots()); ++slot) {
      const FeatureScale* levels = sample_.scales[slot].levels();
      tallies.emplace_back(sample_.classes,
                           levels != nullptr ? std::max<Index>(2, levels->width()) : kNumberBins);
    }
    std::array<double, kRowsInChunk> buffer;
    for (Index first = begin; first < end; first += kRowsInChunk) {
      const Index count = std::min(kRowsInChunk, end - first);
      for (Index k = 0; k < size_of(tallies); ++k) {
        const StandardScale& scale = sample_.scales[first_slot + k];
        if (scale.constant()) continue;
        const Column& column = row_set_.table->columns[row_set_.features[first_slot + k]];
        const double* cells = column.cells.view(row_set_.rows, first, count, buffer.data());
        if (scale.levels() != nullptr) {
          add_levels(*scale.levels(), cells, first, count, tallies[k]);
        } else {
          add_numbers(scale, cells, first, count, tallies[k]);
        }
      }
      checkpoint();
    }
    return tallies;
  }

  Association judge(Index slot, const BinTable& tally) const {
    const Association bins = tally.of_bins(sample_.class_weights, rows_per_weight_);
    if (sample_.scales[slot].levels() != nullptr) return bins;
    const Association means = tally.of_means(sample_.class_weights, rows_per_weight_);
    if (bins.deviate < 3.5 || bins.strength < 2 * means.strength) return means;
    return {bins.strength, std::max(bins.deviate, means.deviate), bins.present};
  }

  Index slots() const { return sample_.layout.slots(); }

 private:
  void add_levels(const FeatureScale& levels, const double* cells, Index first, Index count,
                  BinTable& tally) const {
    for (Index i = 0; i < count; ++i) {
      const Code group = std::isnan(cells[i]) ? -1 : levels.group(cells[i]);
      tally.add(row_set_.labels[first + i], group < 0 ? tally.bins() : group,
                row_set_.weight(first + i), 0);
    }
  }

  void add_numbers(const StandardScale& scale, const double* cells, Index first, Index count,
                   BinTable& tally) const {
    std::array<float, kRowsInChunk> values;
    std::array<Code, kRowsInChunk> bins;
    scale.apply(cells, count, kMissingValue, values.data(), 0);
    for (Index i = 0; i < count; ++i) {
      const bool missing = values[i] == kMissingValue;
      bins[i] = std::clamp<Code>(static_cast<Code>(2 * values[i] + 4), 0, kNumberBins - 1) +
                (missing ? 1 : 0);
      values[i] = missing ? 0 : values[i];
    }
    const Eigen::Map<const Eigen::ArrayXf> all(values.data(), count);
    const Code* labels = &row_set_.labels[first];
    if (row_set_.weights.empty()) {
      for (Index i = 0; i < count; ++i) tally.add(labels[i], bins[i], 1, values[i]);
      tally.add_squares(all.square().sum());
    } else {
      const Eigen::Map<const Eigen::ArrayXd> weights(&row_set_.weights[first], count);
      for (Index i = 0; i < count; ++i) tally.add(labels[i], bins[i], weights[i], values[i]);
      tally.add_squares((weights * all.square().cast<double>()).sum());
    }
  }

  const RowSet& row_set_;
  const Sample& sample_;
  double rows_per_weight_;
};

}  // namespace

double rows_per_weight(const std::vector<double>& weights) {
  const Eigen::Map<const Vector> all(weights.data(), size_of(weights));
  return weights.empty() ? 1 : all.sum() / all.squaredNorm();
}

std::vector<Association> marginal_associations(const RowSet& row_set, const Sample& sample,
                                               Run& run) {
  const BinCounter counter(row_set, sample);
  const Index batches = (counter.slots() + kSlotsInBatch - 1) / kSlotsInBatch;
  // Few batches are cut into runs of rows as well, to have tasks for all threads.
  const Index runs = std::clamp<Index>(row_set.size() / 8192, 1, 1 + 64 / (batches + 1));
  std::vector<Association> associations(counter.slots());
  const auto judge = [&](Index batch, const std::vector<BinTable>& tallies) {
    for (Index k = 0; k < size_of(tallies); ++k) {
      const Index slot = batch * kSlotsInBatch + k;
      associations[slot] = counter.judge(slot, tallies[k]);
    }
  };
  std::vector<std::vector<BinTable>> parts(runs > 1 ? batches * runs : 0);
  run.workers.for_each(batches * runs, [&](Index task, int worker) {
    const Index batch = task % batches;
    const Index part = task / batches;
    std::vector<BinTable> tallies =
        counter.tally(batch * kSlotsInBatch, row_set.size() * part / runs,
                      row_set.size() * (part + 1) / runs, [&] { run.workers.checkpoint(worker); });
    if (runs == 1) {
      judge(batch, tallies);
    } else {
      parts[task] = std::move(tallies);
    }
  });
  for (Index batch = 0; batch < batches && runs > 1; ++batch) {
    for (Index part = 1; part < runs; ++part) {
      for (Index k = 0; k < size_of(parts[batch]); ++k) {
        parts[batch][k].merge(parts[part * batches + batch][k]);
      }
    }
    judge(batch, parts[batch]);
  }
  return associations;
}

}  // namespace gbfrs
