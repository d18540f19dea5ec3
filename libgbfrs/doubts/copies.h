// Rows of a sample that are equal in all their features.
#pragma once

#include "screen/sample.h"

namespace gbfrs {

Index count_distinct_rows(const Sample& sample);

/// How many rows repeat an earlier one whose cells are too rare for that to happen by nature. It is
/// 0 where a first look shows that they are fewer than `least`.
Index count_copied_rows(const Sample& sample, Index least);

}  // namespace gbfrs
