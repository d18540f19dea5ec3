#include "evaluate/noise.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "evaluate/streams.h"

namespace gbfrs {
namespace {

/// One of the ascending `codes`, but not `own`, which is among them.
Code another_of(const std::vector<Code>& codes, Code own, Random& random) {
  const Index drawn = random.below(size_of(codes) - 1);
  return codes[drawn] < own ? codes[drawn] : codes[drawn + 1];
}

Cells perturbed_numbers(const RowSet& row_set, const Cells& cells, double rate, Random& random) {
  constexpr double kLargest = std::numeric_limits<double>::max();
  std::vector<double> values(row_set.table->rows, kMissing);
  const Indices rows = row_set.rows.indices();
  double low = kLargest;
  double high = -kLargest;
  for (const Index row : rows) {
    values[row] = cells.at(row);
    low = std::min(low, values[row]);
    high = std::max(high, values[row]);
  }
  const double half_range = high / 2 - low / 2;  // the whole range may overflow
  for (const Index row : rows) {
    const double half_shift = rate * half_range * (2 * random.uniform() - 1);
    values[row] = std::clamp(values[row] + half_shift + half_shift, -kLargest, kLargest);
  }
  return Cells::owning(std::move(values));
}

Cells perturbed_levels(const RowSet& row_set, const Column& column, double rate, Random& random) {
  std::vector<Code> codes(row_set.table->rows, -1);
  const Indices rows = row_set.rows.indices();
  std::vector<bool> seen(column.levels.size());
  for (const Index row : rows) {
    const double cell = column.cells.at(row);
    if (std::isnan(cell)) continue;
    codes[row] = static_cast<Code>(cell);
    seen[codes[row]] = true;
  }
  std::vector<Code> levels;
  for (Code level = 0; level < size_of(seen); ++level) {
    if (seen[level]) levels.push_back(level);
  }
  for (const Index row : rows) {
    if (codes[row] >= 0 && levels.size() > 1 && random.uniform() < rate) {
      codes[row] = another_of(levels, codes[row], random);
    }
  }
  return Cells::owning(std::move(codes));
}

}  // namespace

void flip_labels(RowSet& row_set, double rate, const std::vector<Code>& classes, Random random) {
  const auto count = static_cast<Index>(std::round(rate * static_cast<double>(row_set.size())));
  if (count == 0) return;
  Indices positions = first_indices(row_set.size());
  random.shuffle(positions);
  for (Index i = 0; i < count; ++i) {
    Code& label = row_set.labels[positions[i]];
    label = another_of(classes, label, random);
  }
}

Table perturbed_table(const RowSet& row_set, double rate, std::uint64_t seed, Index repeat,
                      const ForEach& for_each) {
  Table table = *row_set.table;
  for_each(size_of(row_set.features), [&](Index slot) {
    Column& column = table.columns[row_set.features[slot]];
    Random random = random_for(Draw::attribute_noise, seed, repeat, row_set.features[slot]);
    if (column.type == FeatureType::nominal) {
      column.cells = perturbed_levels(row_set, column, rate, random);
    } else {
      column.cells = perturbed_numbers(row_set, column.cells, rate, random);
      column.type = FeatureType::numeric;
      column.levels.clear();
    }
  });
  return table;
}

}  // namespace gbfrs
