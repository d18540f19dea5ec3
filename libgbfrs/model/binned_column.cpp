#include "model/binned_column.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "kernels/panel.h"
#include "screen/level_scores.h"

namespace gbfrs {

namespace {

constexpr Index kFinestBins = 64;
constexpr Index kGridSteps = FeatureBins::kGridSteps;

void bin_levels(const Sample& sample, Index slot, const Numbers& cells, BinnedColumn& column) {
  const Index levels = size_of(sample.source(slot).levels);
  const auto level_of = [&](Index i) {
    return std::isnan(cells[i]) ? levels : static_cast<Index>(cells[i]);
  };
  Indices sizes(levels + 1);
  for (Index i = 0; i < sample.size(); ++i) ++sizes[level_of(i)];

  const LevelScores scores(sample, cells.data(), levels);
  Numbers score_of_level(levels + 1);
  for (Index level = 0; level <= levels; ++level) score_of_level[level] = scores.of_level(level);
  std::vector<std::uint16_t>& bin_of_level = column.bin_of;
  bin_of_level.resize(levels + 1);
  Index before = 0;
  for (const Index level : rising_places(score_of_level)) {
    if (sizes[level] == 0 && level < levels) continue;
    bin_of_level[level] = static_cast<std::uint16_t>(
        std::min<Index>(column.bins(), std::numeric_limits<std::uint16_t>::max()));
    column.places.push_back(static_cast<float>(2 * before + sizes[level] - sample.size()) /
                            static_cast<float>(2 * sample.size()));
    before += sizes[level];
  }
  for (Index level = 0; level < levels; ++level) {
    if (sizes[level] == 0) bin_of_level[level] = bin_of_level.back();
  }
  for (Index i = 0; i < sample.size(); ++i) column.codes[i] = bin_of_level[level_of(i)];
  // The levels' order comes from the target, so runs of them would flatter it.
  std::vector<std::uint16_t>& each_alone = column.resolutions.emplace_back(column.bins());
  std::iota(each_alone.begin(), each_alone.end(), 0);
}

/// `cells` is empty if none is missing. Equal values go where their middle rank says, so a change
/// of sign only mirrors the bins.
void bin_numbers(const Sample& sample, Index slot, const Numbers& cells, BinnedColumn& column) {
  std::vector<float> buffer(padded(sample.size()));
  const float* values = sample.read(sample.layout.first(slot), buffer.data());
  constexpr float kHalf = kGridSteps / 2.0F;
  for (Index i = 0; i < sample.size(); ++i)
    column.codes[i] = static_cast<std::uint16_t>(FeatureBins::step_of(values[i]));
  for (Index i = 0; i < size_of(cells); ++i) {
    if (std::isnan(cells[i])) column.codes[i] = kGridSteps;
  }
  std::vector<std::int32_t> sizes(kGridSteps + 1);
  for (const std::uint16_t step : column.codes) ++sizes[step];

  const auto present = static_cast<double>(sample.size() - sizes.back());
  std::vector<std::uint16_t>& bin_of_step = column.bin_of;
  bin_of_step.resize(kGridSteps + 1);
  Index last_filled = -1;
  Indices ranges;  // each bin's number among the kFinestBins, of which some are empty
  Numbers rows;
  double before = 0;
  for (Index step = 0; step <= kGridSteps; ++step) {
    if (sizes[step] == 0) continue;
    const bool gap = step == kGridSteps;
    const double rank = gap ? 0.5 : (before + sizes[step] / 2.0) / present;
    const Index range = gap ? kFinestBins : static_cast<Index>(rank * kFinestBins);
    if (ranges.empty() || range != ranges.back()) {
      ranges.push_back(range);
      rows.push_back(0);
      column.places.push_back(0);
      column.values.push_back(0);
    }
    // The empty steps between two filled ones go to the nearer.
    const Index first = gap ? step : last_filled < 0 ? 0 : (last_filled + step) / 2 + 1;
    std::fill(&bin_of_step[first], &bin_of_step[step] + 1, column.bins() - 1);
    if (!gap) {
      for (Index k = last_filled + 1; k < first; ++k) bin_of_step[k] = bin_of_step[last_filled];
      last_filled = step;
    }
    const double value = gap ? 0 : (static_cast<double>(step) + 0.5 - kHalf) / (kHalf / 4);
    const double share = sizes[step] / (rows.back() += sizes[step]);
    column.places.back() += static_cast<float>(share * (rank - 0.5 - column.places.back()));
    column.values.back() += static_cast<float>(share * (value - column.values.back()));
    before += sizes[step];
  }
  if (last_filled >= 0)
    std::fill(&bin_of_step[last_filled], &bin_of_step[kGridSteps], bin_of_step[last_filled]);
  if (sizes.back() == 0) bin_of_step.back() = bin_of_step[kGridSteps / 2];
  for (std::uint16_t& code : column.codes) code = bin_of_step[code];
  if (column.bins() < 3) column.values.clear();

  for (const Index width : {1, 4, 16, 32}) {
    std::vector<std::uint16_t> runs(column.bins());
    for (Index bin = 1; bin < column.bins(); ++bin)
      runs[bin] = runs[bin - 1] + (ranges[bin] / width != ranges[bin - 1] / width ? 1 : 0);
    if (width == 1 || (runs.back() > 0 && runs != column.resolutions.back()))
      column.resolutions.push_back(std::move(runs));
  }
}

}  // namespace

BinnedColumn::BinnedColumn(const Sample& sample, Index slot) : codes(sample.size()) {
  const bool levels = sample.scales[slot].levels() != nullptr;
  Numbers cells(levels || sample.source(slot).missing > 0 ? sample.size() : 0);
  if (!cells.empty()) sample.cells(slot, cells.data());
  levels ? bin_levels(sample, slot, cells, *this) : bin_numbers(sample, slot, cells, *this);
  if (sample.units.are_rows()) return;
  Numbers row_places;
  for (const std::uint16_t code : codes) row_places.push_back(places[code]);
  design_effect = static_cast<float>(sample.design_effect_of_feature(row_places));
}

}  // namespace gbfrs
