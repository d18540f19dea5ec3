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

/// The steps of the grid that make one bin.
struct StepSpan {
  Index first_step;
  Index rows_before;
  Index rows;
  Index sum_of_steps;  // over its rows
};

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

  const Index present = sample.size() - sizes.back();
  const double ranges_in_row = kFinestBins / static_cast<double>(std::max<Index>(1, present));
  Indices ranges;  // each bin's number among the kFinestBins, of which some are empty
  std::vector<StepSpan> spans;
  for (Index step = 0, last_filled = 0, before = 0; step < kGridSteps; before += sizes[step++]) {
    if (sizes[step] == 0) continue;
    const auto range =
        static_cast<Index>((static_cast<double>(before) + sizes[step] / 2.0) * ranges_in_row);
    if (ranges.empty() || range != ranges.back()) {
      // The empty steps between two filled ones go to the nearer.
      spans.push_back({ranges.empty() ? 0 : (last_filled + step) / 2 + 1, before, 0, 0});
      ranges.push_back(range);
    }
    spans.back().rows += sizes[step];
    spans.back().sum_of_steps += sizes[step] * step;
    last_filled = step;
  }
  std::vector<std::uint16_t>& bin_of_step = column.bin_of;
  for (const StepSpan& span : spans) {
    const auto rows = static_cast<double>(span.rows);
    bin_of_step.resize(span.first_step, static_cast<std::uint16_t>(column.bins() - 1));
    column.places.push_back(static_cast<float>(
        (static_cast<double>(span.rows_before) + rows / 2) / static_cast<double>(present) - 0.5));
    column.values.push_back(static_cast<float>(
        (static_cast<double>(span.sum_of_steps) / rows + 0.5 - kHalf) / (kHalf / 4)));
  }
  bin_of_step.resize(kGridSteps, static_cast<std::uint16_t>(std::max<Index>(0, column.bins() - 1)));
  const bool gaps = sizes.back() > 0;
  const std::uint16_t of_the_mean = bin_of_step[kGridSteps / 2];
  bin_of_step.push_back(gaps ? static_cast<std::uint16_t>(column.bins()) : of_the_mean);
  if (gaps) {
    ranges.push_back(kFinestBins);
    column.places.push_back(0);
    column.values.push_back(0);
  }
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
