#pragma once

#include <vector>

#include "io/plot/chart.h"

namespace gbfrs::svg {

/// A few round dates from `low` to `high`, which are days since 1970, written as in ISO 8601. None
/// if those lie outside the years 1 to 9999, or less than a minute apart.
std::vector<Tick> date_ticks(double low, double high);

}  // namespace gbfrs::svg
