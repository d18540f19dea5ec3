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

#include "stats/association.h"
#include "stats/sample_rows.h"

namespace gbfrs {

/// Some of the sample's rows: `count` of them by their positions, or all if those are null.
struct ListedRows {
  Index operator[](Index i) const { return positions == nullptr ? i : positions[i]; }

  const Code* positions;
  Index count;
};

class Marginals {
 public:
  /// Stands for a missing cell among standardised values.
  static constexpr float kGap = 1000;

  explicit Marginals(const SampleRows& rows);

  /// `values` are standardised, one for each listed row; the other rows have the value `rest`.
  Association of_numbers(const ListedRows& listed, const float* values, float rest) const;
  /// `groups` has a level below `levels` for each row, or `levels` itself for a missing cell.
  Association of_levels(const Code* groups, Index levels) const;
  /// Of being one of the listed rows.
  Association of_being_listed(const ListedRows& listed) const;

 private:
  /// Cells sorted into bins, of which the last takes the missing ones. Values may be null.
  struct Binned {
    ListedRows listed;
    Index bins;
    const Code* bin;
    const float* values;
    Code rest_bin;
    float rest;
  };
  /// The association of the values, and that of the bins.
  std::pair<Association, Association> with_classes(const Binned& cells) const;
  std::pair<Association, Association> with_scores(const Binned& cells) const;
  std::pair<Association, Association> measure(const Binned& cells) const;

  const SampleRows& rows_;
  std::vector<float> weights_;  // as evidence: without those of the classes
  double rows_per_weight_;
  std::vector<double> stratum_weights_;
  double score_sum_ = 0;
  double score_squares_ = 0;
};

/// The stronger of two measures of one feature, where the second has to say clearly more.
Association clearer(const Association& plain, const Association& flexible);

}  // namespace gbfrs
