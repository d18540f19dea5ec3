#include "evaluate/noise.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "evaluate/streams.h"
#include "screen/scaling.h"

namespace gbfrs {
namespace {

/// One of the ascending `codes`, but not `own`, which is among them.
Code another_of(const std::vector<Code>& codes, Code own, Random& random) {
  const Index drawn = random.below(size_of(codes) - 1);
  return codes[drawn] < own ? codes[drawn] : codes[drawn + 1];
}

std::vector<double> cells_of_rows(const RowSet& row_set, const Cells& cells) {
  std::vector<double> values(row_set.size());
  cells.gather(row_set.rows.indices().data(), row_set.size(), values.data());
  return values;
}

Cells perturbed_numbers(std::vector<double> values, double rate, Random& random) {
  constexpr double kLargest = std::numeric_limits<double>::max();
  double low = kLargest;
  double high = -kLargest;
  for (const double value : values) {
    low = std::min(low, value);
    high = std::max(high, value);
  }
  const double half_range = high / 2 - low / 2;  // the whole range may overflow
  for (double& value : values) {
    const double half_shift = rate * half_range * (2 * random.uniform() - 1);
    value = std::clamp(value + half_shift + half_shift, -kLargest, kLargest);
  }
  return Cells::owning(std::move(values));
}

Cells perturbed_levels(const std::vector<double>& cells, Index level_count, double rate,
                       Random& random) {
  std::vector<Code> codes;
  std::vector<bool> seen(level_count);
  for (const double cell : cells) {
    codes.push_back(std::isnan(cell) ? -1 : static_cast<Code>(cell));
    if (codes.back() >= 0) seen[codes.back()] = true;
  }
  std::vector<Code> levels;
  for (Code level = 0; level < size_of(seen); ++level) {
    if (seen[level]) levels.push_back(level);
  }
  for (Code& code : codes) {
    if (code >= 0 && levels.size() > 1 && random.uniform() < rate) {
      code = another_of(levels, code, random);
    }
  }
  return Cells::owning(std::move(codes));
}

}  // namespace

void corrupt_targets(RowSet& row_set, double rate, const std::vector<Code>& classes,
                     Random random) {
  const auto count = static_cast<Index>(std::round(rate * static_cast<double>(row_set.size())));
  if (count == 0) return;
  Indices positions = first_indices(row_set.size());
  random.shuffle(positions);
  positions.resize(count);
  const std::vector<Code> labels = row_set.labels;
  const std::vector<double> values = row_set.values;
  for (const Index position : positions) {
    if (values.empty()) {
      row_set.labels[position] = another_of(classes, labels[position], random);
    } else {
      const Index source = random.below(row_set.size());
      row_set.labels[position] = labels[source];
      row_set.values[position] = values[source];
    }
  }
}

Table perturbed_table(const RowSet& row_set, double rate, std::uint64_t seed, Index repeat,
                      const ForEach& for_each) {
  check_dense_copies_fit(row_set, 0, "attribute noise");
  Table table = targets_of(row_set);
  table.columns = row_set.table->columns;
  table.unlisted = row_set.table->unlisted;
  table.unnamed = row_set.table->unnamed;
  table.sparse_cells = row_set.table->sparse_cells;
  for_each(size_of(row_set.features), [&](Index slot) {
    Column& column = table.columns[row_set.features[slot]];
    Random random = random_for(Draw::attribute_noise, seed, repeat, row_set.features[slot]);
    std::vector<double> cells = cells_of_rows(row_set, column.cells);
    if (column.type == FeatureType::nominal) {
      column.cells = perturbed_levels(cells, size_of(column.levels), rate, random);
    } else {
      column.cells = perturbed_numbers(std::move(cells), rate, random);
      column.type = FeatureType::numeric;
      column.levels.clear();
    }
  });
  return table;
}

}  // namespace gbfrs
