#pragma once

#include "stats/sample.h"

namespace gbfrs {

struct Correlations {
  /// left x right: squared correlations, and for features of several coordinates their
  /// generalisation, the RV coefficient.
  RowMatrix squares;
  double rows = 0;  ///< how many they were measured on
};

/// The correlations of a few slots with many, on at most about `most_rows` of the sample.
Correlations correlate(const Sample& sample, const Indices& left, const Indices& right,
                       Index most_rows, Workers& workers);

}  // namespace gbfrs
