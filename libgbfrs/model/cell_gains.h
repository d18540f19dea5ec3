// What a feature would take off the squared residuals, were each granule cut by its bins.
//
// Take weighted residuals r with the mean m in a granule. A cell whose rows weigh W, the share f of
// the granule's weight, has the agreement
//
//   (|the sum of r - W m|² - (1 - f) the sum of |r|²) / (W + shrinkage).
//
// The second term is what chance gives the first, so many cells earn nothing for being many. A
// feature's gain is the sum of that over its cells, less a multiple of the sum's standard error, at
// the best size of granule and resolution.
#pragma once

#include <type_traits>
#include <vector>

#include "kernels/panel.h"
#include "model/cover.h"

namespace gbfrs {

/// Rows x responses.
using ResidualMatrix = Points<float>;

/// Calls use(width), where a width of 1, the commonest, is known to the compiler.
template <class Use>
auto for_width(Index width, const Use& use) {
  return width == 1 ? use(std::integral_constant<Index, 1>()) : use(width);
}

struct Cut {
  /// In place of a resolution: a straight line through each granule.
  static constexpr Index kLine = -1;
  /// How many are tried, at most: five resolutions at three depths.
  static constexpr Index kKinds = 15;

  double gain = -HUGE_VAL;  ///< in the weighted sum of squares
  double deviate = 0;       ///< the highest normal deviate of any cut
  Cover::Depth depth = Cover::kWhole;
  Index resolution = 0;
};

class CellGains {
 public:
  void set(const ResidualMatrix& residuals, const std::vector<float>& weights,
           const MethodConstants& constants);
  /// On the first `rows`. For any thread.
  Cut best(const Cover& cover, const BinnedColumn& column, Index rows) const;

 private:
  const MethodConstants* constants_ = nullptr;
  Index responses_ = 0;
  Index quads_ = 0;               // in a record
  AlignedVector<float> records_;  // of each row: w, the square of w r, and w r
};

}  // namespace gbfrs
