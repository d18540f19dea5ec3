// Series in time order. Each function takes several of one length, which have a mean of 0.
#pragma once

#include <vector>

#include "math/sums.h"

namespace gbfrs {

/// The fewest blocks that a series is cut into.
constexpr Index kLeastBlocks = 8;

/// A length of block at which neighbouring blocks are all but independent: four times the longest
/// at which their means clearly correlate, or 1 if there is none. It leaves kLeastBlocks.
Index block_length(const std::vector<Numbers>& series);

/// Whether most of their variance lies between kLeastBlocks stretches, as with a random walk.
bool wanders(const std::vector<Numbers>& series);

/// The filter a, with a[0] = 1, for which the sum of a[j] x[t - j] is nearest to white noise. It is
/// an autoregression by Burg's method, whose order has the least Akaike criterion.
Numbers whitening_filter(std::vector<Numbers> series);

}  // namespace gbfrs
