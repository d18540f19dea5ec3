// Categories: numbering them, and changing a column's type.
#pragma once

#include <string>
#include <vector>

#include "base/run.h"
#include "data/column.h"

namespace gbfrs {

/// Numbers levels by first appearance, drops unused ones, and merges those of one name, made valid
/// UTF-8. Each code is below the number of levels. Returns the number of rows of each level.
Indices renumber_levels(std::vector<Code>& codes, std::vector<std::string>& levels);

/// The same on many threads, where a row appears only if its count is above 0. The levels that only
/// other rows have come last. Returns the number of levels before them.
Index renumber_counted_levels(std::vector<Code>& codes, std::vector<std::string>& levels,
                              const std::vector<double>& counts, const ForEach& for_each);

/// The first row whose code has no level, or -1.
Index row_beyond_levels(const std::vector<Code>& codes, Index levels, const ForEach& for_each);

/// A level as a number, with true as 1 and false as 0; NaN for any other word.
double number_of_level(const std::string& level);

/// For each of `names`, its place among the `known` levels, or -1. One that is not there as it is
/// may be the only one that spells the same number, or true, false, yes or no in another case.
std::vector<Code> places_of_levels(const std::vector<std::string>& names,
                                   const std::vector<std::string>& known);

/// A column's cells: numbers, or the indices of levels; NaN where missing.
std::vector<double> numbers_of(const Column& column, Index rows);

/// The codes of a nominal or ordinal column; -1 where a cell is missing.
std::vector<Code> codes_of(const Column& column, Index rows);

/// Makes a column nominal: each distinct number becomes a level.
void make_nominal(Column& column, Index rows);

/// Makes a column numeric. Levels that are numbers, true or false become those, and the rest
/// become missing and are returned. An ordinal column with such words gives its levels' places.
std::vector<std::string> make_numeric(Column& column, Index rows);

}  // namespace gbfrs
