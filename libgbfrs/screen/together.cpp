#include "screen/together.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "data/levels.h"
#include "data/names.h"
#include "kernels/panel.h"

namespace gbfrs {

std::vector<Indices> sets_taken_together(const SampleRows& rows, const Options& options) {
  if (options.together.empty()) return {};
  const RowSet& sample = rows.summary.sample;
  Indices barred = named_columns(*sample.table, options, "exclude");
  barred.insert(barred.end(), rows.covariate_columns.begin(), rows.covariate_columns.end());
  std::sort(barred.begin(), barred.end());
  std::vector<Indices> sets;
  std::vector<const std::string*> pattern_of(sample.features.size());
  for (const std::string& pattern : options.together) {
    Options one;
    one.together = {pattern};
    Indices slots;
    for (const Index j : named_columns(*sample.table, one, "together")) {
      const auto found = std::lower_bound(sample.features.begin(), sample.features.end(), j);
      if (found == sample.features.end() || *found != j ||
          std::binary_search(barred.begin(), barred.end(), j))
        continue;
      const Index slot = slots.emplace_back(found - sample.features.begin());
      if (pattern_of[slot] != nullptr) {
        fail(Fault::option, "option ", option_name("together"), " takes ",
             in_quotes(sample.table->columns[j].name), " with both ", in_quotes(*pattern_of[slot]),
             " and ", in_quotes(pattern), ", but a column can be in one set only");
      }
      pattern_of[slot] = &pattern;
    }
    std::sort(slots.begin(), slots.end());
    if (slots.size() > 1) sets.push_back(std::move(slots));
  }
  return sets;
}

std::optional<Column> category_of_dummies(const SampleRows& rows, const Indices& slots) {
  const RowSet& sample = rows.summary.sample;
  const auto none = static_cast<Code>(slots.size());
  std::vector<Code> levels(rows.size(), none);
  Numbers cells(rows.size());
  for (Code level = 0; level < none; ++level) {
    const Column& dummy = sample.table->columns[sample.features[slots[level]]];
    rows.gather(dummy.cells, cells.data());
    for (Index i = 0; i < rows.size(); ++i) {
      if (std::isnan(cells[i])) {
        if (levels[i] == none) levels[i] = -1;
        continue;
      }
      const double cell = dummy.levels.empty()
                              ? cells[i]
                              : number_of_level(dummy.levels[static_cast<Index>(cells[i])]);
      if (cell == 0) continue;
      if (cell != 1 || (levels[i] >= 0 && levels[i] < none)) return std::nullopt;
      levels[i] = level;
    }
  }
  Column category;
  category.name = sample.table->columns[sample.features[slots.front()]].name;
  category.type = FeatureType::nominal;
  category.levels.resize(none + 1);
  category.missing = std::count(levels.begin(), levels.end(), -1);
  std::vector<Code> codes(sample.table->rows, -1);
  for (Index i = 0; i < rows.size(); ++i) codes[rows.rows[i]] = levels[i];
  category.cells = Cells::owning(std::move(codes));
  return category;
}

JointSpace::JointSpace(const SampleRows& rows, const std::vector<const float*>& columns,
                       Index kept) {
  const Index most = std::max(kept, std::min<Index>(32, rows.size() / 10));
  const Numbers& weights = rows.weights;
  std::vector<Numbers> basis;  // orthonormal
  double variance = 1e-9;      // of the coordinates after the kept ones
  for (Index c = 0; c < size_of(columns) && size_of(coordinates) < most; ++c) {
    Numbers left = centered({columns[c], columns[c] + rows.size()}, weights);
    for (const Numbers& earlier : basis)
      left = plus(left, -weighted_mean(times(left, earlier), weights), earlier);
    const double spread = std::sqrt(weighted_mean_square(left, weights));
    constexpr double kCopy = 1e-2;
    if (spread > kCopy) basis.push_back(plus(Numbers(left.size()), 1 / spread, left));
    if (c < kept) {
      coordinates.emplace_back(columns[c], columns[c] + rows.size());
    } else if (spread > kCopy) {
      coordinates.emplace_back(left.begin(), left.end());
      variance += spread * spread;
    }
  }
  // Together they move a row at most as far as one more feature would.
  for (Index c = kept; c < size_of(coordinates); ++c) {
    for (float& value : coordinates[c])
      value /= static_cast<float>(std::sqrt(std::max(1.0, variance)));
  }

  const Points<float> responses = rows.target->model_responses(rows.size());
  double explained = 0;
  double total = 1e-30;
  for (Index r = 0; r < responses.cols(); ++r) {
    Numbers response(rows.size());
    for (Index i = 0; i < rows.size(); ++i) response[i] = responses(i, r);
    response = centered(std::move(response), weights);
    total += weighted_mean_square(response, weights);
    for (const Numbers& direction : basis)
      explained += std::pow(weighted_mean(times(direction, response), weights), 2);
  }
  // Each direction counts once, as with one score. That understates the evidence of several.
  association = less_chance(explained / total, explained / total * rows.effective_size(),
                            std::max(1.0, static_cast<double>(basis.size())), 1);
}

}  // namespace gbfrs
