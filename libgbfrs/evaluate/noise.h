#pragma once

#include <cstdint>

#include "base/random.h"
#include "data/row_set.h"

namespace gbfrs {

/// Gives round(rate x rows) rows a wrong target: another of the two or more `classes`, each as
/// likely as the next, or the number, or time and event, of a random row of `row_set` itself. With
/// the same generator, a higher rate changes the same rows in the same way, and more.
void corrupt_targets(RowSet& row_set, double rate, const std::vector<Code>& classes, Random random);

/// A table of the row set's rows, one for each position, in which each cell has moved: a number or
/// an ordered level by up to `rate` times its column's range either way, uniformly, and a nominal
/// level, with the probability `rate`, to another of its column. Missing cells stay missing.
Table perturbed_table(const RowSet& row_set, double rate, std::uint64_t seed, Index repeat,
                      const ForEach& for_each);

}  // namespace gbfrs
