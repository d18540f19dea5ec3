// The Eigen types of the core, in one place.
#pragma once

#include <Eigen/Core>

namespace gbfrs {

/// Points, one to a row, each contiguous.
using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
/// Points, one to a row, each coordinate contiguous: the form that puts points in vector lanes.
using ColumnMatrix = Eigen::MatrixXd;
using FloatColumnMatrix = Eigen::MatrixXf;
using Vector = Eigen::VectorXd;

}  // namespace gbfrs
