#pragma once

#include <vector>

#include "kernels/workers.h"
#include "table/matrix.h"
#include "table/random.h"

namespace gbfrs {

/// Clusters, each a list of ascending row numbers.
using Partition = std::vector<Indices>;

template <class T>
using Points = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// Splits these rows of `points` into at most `k` clusters, none empty: k-means++ seeds, then at
/// most `rounds` of Lloyd's. Identical rows stay together. T is float or double.
template <class T>
Partition k_means(const Points<T>& points, const Indices& rows, Index k, int rounds, Random& random,
                  Workers& workers);

}  // namespace gbfrs
