// How strongly one feature alone goes with the target, on the sample.
//
//                 classes                                   numbers and times
//   a number      its variance between the classes          its squared correlation with the score
//   its 8 bins    Cramér's V², bin by class                 the score's variance between the bins
//   levels, gaps  the same                                  the same
//
// A number is judged by its bins where those clearly say more, as with a U-shape.
#pragma once

#include <vector>

#include "kernels/columns.h"
#include "math/association.h"
#include "screen/sample_rows.h"

namespace gbfrs {

class Marginals {
 public:
  explicit Marginals(const SampleRows& rows);

  /// `values` are standardised, one for each row and in whole blocks, with kGap for a missing cell.
  Association of_numbers(const float* values) const;
  /// The same with one for each of the `listed` positions; the other rows have the value `rest`.
  Association of_listed_numbers(const std::vector<Code>& listed, const float* values,
                                float rest) const;
  /// `groups` has a level below `levels` for each row, or `levels` itself for a missing cell.
  Association of_levels(const Code* groups, Index levels) const;
  /// Of being at one of the `listed` positions.
  Association of_being_listed(const std::vector<Code>& listed) const;

 private:
  /// A cell of the feature. The bin after the last takes the missing ones, whose value is 0.
  struct Cell {
    Index position;
    Code bin;
    float value;
  };
  /// Some rows and a factor for each, filled up with factors of 0 to whole blocks.
  struct WeightedRows {
    BinnedSums sum(const float* values) const;

    std::vector<std::int32_t> positions;  // empty for all rows
    std::vector<float> factors;
  };

  /// That of the values, unless the bins clearly say more.
  Association clearer(const Associations& both) const;
  /// The associations of the `count` cells that `cell(i)` gives, with `rest` in all other rows.
  template <class CellAt>
  Associations of_cells(Index bins, Index count, const CellAt& cell, const Cell& rest) const;

  /// The same for a target with a matrix: the shares of all its variance.
  template <class CellAt>
  Associations of_cells_and_matrix(Index bins, Index count, const CellAt& cell,
                                   const Cell& rest) const;

  const SampleRows& rows_;
  std::vector<float> weights_;  // as evidence: without those of the classes
  double rows_per_weight_;
  std::vector<double> stratum_weights_;
  ScoreTable::Scores scores_;  // of all rows
  // Each class with its weights; or all rows with their weights times the score's powers 0 to 2.
  std::vector<WeightedRows> parts_;
};

}  // namespace gbfrs
