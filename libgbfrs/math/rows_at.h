#pragma once

#include "base/index.h"

namespace gbfrs {

/// These rows of an Eigen matrix or array. Eigen does this itself from 3.4 on, but R may have 3.3.
template <class Dense, class Positions>
typename Dense::PlainObject rows_at(const Dense& all, const Positions& positions) {
  typename Dense::PlainObject picked(size_of(positions), all.cols());
  for (Index i = 0; i < picked.rows(); ++i) picked.row(i) = all.row(positions[i]);
  return picked;
}

}  // namespace gbfrs
