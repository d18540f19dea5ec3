// The Eigen types of the core, in one place.
#pragma once

#include <cstdint>

// Eigen's indices are then our Index, also on macOS, where that is not std::ptrdiff_t.
#define EIGEN_DEFAULT_DENSE_INDEX_TYPE std::int64_t
#include <Eigen/Core>

namespace gbfrs {

/// Points, one to a row, each contiguous.
template <class T>
using Points = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using RowMatrix = Points<double>;
/// Points, one to a row, each coordinate contiguous: the form that puts points in vector lanes.
using ColumnMatrix = Eigen::MatrixXd;
using FloatColumnMatrix = Eigen::MatrixXf;
using Vector = Eigen::VectorXd;

}  // namespace gbfrs
