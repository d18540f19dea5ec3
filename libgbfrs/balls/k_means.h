#pragma once

#include <limits>
#include <vector>

#include "base/random.h"
#include "base/workers.h"
#include "math/matrix.h"

namespace gbfrs {

/// Clusters, each a list of ascending row numbers.
using Partition = std::vector<Indices>;

/// Splits these rows of `points` into at most `k` clusters, none empty: k-means++ seeds, then at
/// most `rounds` of Lloyd's. Identical rows stay together. T is float or double. Only the first
/// `fitted` rows place the centres.
template <class T>
Partition k_means(const Points<T>& points, const Indices& rows, Index k, int rounds, Random& random,
                  Workers& workers, Index fitted = std::numeric_limits<Index>::max());

}  // namespace gbfrs
