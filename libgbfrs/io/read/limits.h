// What the readers refuse, and the sizes in which they work.
#pragma once

#include <cstddef>

#include "base/index.h"

namespace gbfrs {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
// Small, so that the fuzzers' short inputs reach every limit and every seam between pieces.
constexpr Index kMaxColumns = 200;
constexpr std::size_t kMaxCellBytes = 500;
constexpr std::size_t kMaxRowBytes = 2000;
constexpr Index kMaxDenseCells = 10'000;
constexpr std::size_t kPieceBytes = 16;
#else
constexpr Index kMaxColumns = 500'000;
constexpr std::size_t kMaxCellBytes = 1'000'000;
constexpr std::size_t kMaxRowBytes = 64'000'000;
/// Rows times columns of a LIBSVM file whose label is one of its features, which is held densely.
constexpr Index kMaxDenseCells = 500'000'000;
/// The text that is read, parsed or written at a time.
constexpr std::size_t kPieceBytes = std::size_t{1} << 16U;
#endif

/// The highest index in a LIBSVM file.
constexpr Index kMaxSparseIndex = 2'000'000'000;

/// Throws if a line of a file implies this many columns.
void check_column_limit(Index columns, Index line);

void check_cell_limit(std::size_t bytes, Index line);

}  // namespace gbfrs
