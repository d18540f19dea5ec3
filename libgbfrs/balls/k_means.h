#pragma once

#include <vector>

#include "base/matrix.h"
#include "base/random.h"
#include "base/workers.h"

namespace gbfrs {

/// Clusters, each a list of ascending row numbers.
using Partition = std::vector<Indices>;

/// Splits these rows of `points` into at most `k` clusters, none empty: k-means++ seeds, then at
/// most `rounds` of Lloyd's. Identical rows stay together. T is float or double.
template <class T>
Partition k_means(const Points<T>& points, const Indices& rows, Index k, int rounds, Random& random,
                  Workers& workers);

}  // namespace gbfrs
