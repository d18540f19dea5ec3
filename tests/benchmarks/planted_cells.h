#pragma once

#include <algorithm>
#include <vector>

#include "base/random.h"

namespace bench {

/// Bell-shaped columns, one after another. The first three add up and the next two multiply to give
/// the label, of which a tenth are flipped; the other columns are useless.
struct PlantedCells {
  static constexpr gbfrs::Index kPlanted = 5;

  PlantedCells(gbfrs::Index row_count, gbfrs::Index column_count)
      : rows(row_count), columns(column_count), cells(rows * columns), labels(rows) {
    gbfrs::Random random(1);
    for (double& cell : cells) {
      cell = -3;
      for (int part = 0; part < 3; ++part) cell += 2 * random.uniform();
    }
    for (gbfrs::Index i = 0; i < rows; ++i) {
      const auto x = [&](gbfrs::Index c) { return cells[c * rows + i]; };
      const bool above = x(0) + x(1) + x(2) + 1.5 * x(3) * x(4) > 0;
      labels[i] = above != (random.uniform() < 0.1) ? 1 : 0;
    }
  }

  /// How many of the first five that were chosen are planted.
  static int found_in(const gbfrs::Indices& chosen) {
    return static_cast<int>(
        std::count_if(chosen.begin(), chosen.begin() + std::min(kPlanted, gbfrs::size_of(chosen)),
                      [](gbfrs::Index c) { return c < kPlanted; }));
  }

  gbfrs::Index rows;
  gbfrs::Index columns;
  std::vector<double> cells;
  std::vector<gbfrs::Code> labels;
};

}  // namespace bench
