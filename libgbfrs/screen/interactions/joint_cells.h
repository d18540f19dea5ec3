// A test of interaction on all the cells of two or three features with few values, such as
// genotypes. For a pair it is the likelihood ratio for the interaction of a three-way table,
//
//   G²(a; target | b) - G²(a; target),
//
// which is a chi-square if either member is independent of the rest. For a triple it is the least
// that any member says given both others, beyond what it says given one of them.
#pragma once

#include <vector>

#include "math/association.h"
#include "screen/sample.h"

namespace gbfrs {

/// The distinct standardised values of a slot's first coordinate, ascending. None if it is sparse
/// or has more than genotypes with gaps have.
std::vector<float> few_values_of(const Sample& sample, Index slot);

/// That of each of `sets`, which are pairs or triples of slots. `groups` are the rows of each
/// class, or those with low and with high scores; weights play no part. There is no association if
/// a member has many values.
std::vector<Association> joint_cell_associations(const Sample& sample,
                                                 const std::vector<Indices>& groups,
                                                 const std::vector<Indices>& sets,
                                                 Workers& workers);

}  // namespace gbfrs
