#include "data/cell_scan.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>
#include <map>
#include <set>
#include <type_traits>
#include <utility>

#include "base/error.h"
#include "data/names.h"
#include "data/sparse.h"
#include "data/sparse_scan.h"

namespace gbfrs {
namespace {

constexpr Index kScanTaskCells = Index{1} << 17;

/// Some rows of one column, or of neighbours in a matrix that lies row by row.
struct ScanTile {
  Index column;
  Index width;
  Index begin;
  Index end;
  Indices missing = {};  // for each column; empty if nothing is missing
  Index infinite_row = -1;
  Index infinite_column = -1;
};

/// Adding 1 to an exponent of all ones carries into the sign bit. Unlike a floating-point test,
/// this vectorises on every instruction set and under strict arithmetic.
template <class T>
bool all_cells_finite(const T* cells, Index count) {
  if constexpr (std::is_floating_point_v<T>) {
    using Bits = std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t>;
    constexpr Bits kSign = Bits{1} << (8 * sizeof(T) - 1);
    constexpr Bits kUnit = Bits{1} << (std::numeric_limits<T>::digits - 1);
    constexpr Index kLanes = 8;  // a fixed length, which compilers vectorise at -O2 as well
    const auto carry = [cells](Index i) {
      Bits bits = 0;
      std::memcpy(&bits, cells + i, sizeof bits);
      return (bits & (kSign - kUnit)) + kUnit;
    };
    Bits lanes[kLanes] = {};
    Index i = 0;
    for (; i + kLanes <= count; i += kLanes) {
      for (Index lane = 0; lane < kLanes; ++lane) lanes[lane] |= carry(i + lane);
    }
    Bits carries = 0;
    for (; i < count; ++i) carries |= carry(i);
    for (const Bits lane : lanes) carries |= lane;
    return (carries & kSign) == 0;
  } else {
    return false;
  }
}

template <class T>
void scan_tile(const Table& table, const T* first, Index stride, ScanTile& tile) {
  const Index step = stride == tile.width ? std::max<Index>(1, 1024 / tile.width) : 1;
  for (Index begin = tile.begin; begin < tile.end; begin += step) {
    const Index end = std::min(begin + step, tile.end);
    if (all_cells_finite(first + begin * stride, (end - begin) * tile.width)) continue;
    tile.missing.resize(tile.width);
    for (Index row = begin; row < end; ++row) {
      const Index count = table.labels[row] >= 0 ? table.count(row) : 0;
      for (Index j = 0; j < tile.width; ++j) {
        const double cell = Cells::to_number(first[row * stride + j]);
        tile.missing[j] += std::isnan(cell) ? count : 0;
        if (std::isinf(cell) && table.columns[tile.column + j].left_out.empty()) {
          tile.infinite_row = row;
          tile.infinite_column = tile.column + j;
          return;
        }
      }
    }
  }
}

/// Whether each cell of `right` lies straight after that of `left`.
bool interleaved(const Column& left, const Column& right) {
  using Place = std::pair<const void*, std::size_t>;
  const Place after =
      left.cells.visit([](auto* first, Index) { return Place(first + 1, sizeof *first); });
  const Place start =
      right.cells.visit([](auto* first, Index) { return Place(first, sizeof *first); });
  return right.type == FeatureType::numeric && !right.cells.sparse() &&
         left.cells.stride() == right.cells.stride() && after == start;
}

std::vector<ScanTile> cut_scan_tiles(const Table& table) {
  std::vector<ScanTile> tiles;
  const auto& columns = table.columns;
  tiles.reserve(columns.size());
  for (Index first = 0, last = 0; first < size_of(columns); first = ++last) {
    if (columns[first].type != FeatureType::numeric || columns[first].cells.sparse()) continue;
    while (last + 1 < size_of(columns) && last - first < 2047 &&
           interleaved(columns[last], columns[last + 1])) {
      ++last;
    }
    const Index width = last - first + 1;
    const Index height = kScanTaskCells / width;
    for (Index begin = 0; begin < table.rows; begin += height) {
      tiles.push_back({first, width, begin, std::min(begin + height, table.rows)});
    }
  }
  return tiles;
}

[[noreturn]] void fail_infinite_cell(const Table& table, Index row, Index column) {
  fail(Fault::data, row_place(table, row), ", ", column_place(table, column),
       " is infinite; a cell must be a finite number or missing. ",
       option_text("missing", {"inf", "-inf"}), " takes such cells as missing");
}

bool all_cells_finite(const SparseMatrix& matrix) {
  if (matrix.doubles() != nullptr) return all_cells_finite(matrix.doubles(), matrix.cells());
  return all_cells_finite(matrix.floats(), matrix.cells());
}

void scan_sparse_cells(Table& table) {
  std::set<const SparseMatrix*> matrices;
  for (const SparseBlock& block : table.sparse) matrices.insert(block.matrix.get());
  for (const Column& column : table.columns) {
    if (column.type != FeatureType::numeric || !column.cells.sparse()) continue;
    matrices.insert(column.cells.matrix());
  }
  const auto is_finite = [](const SparseMatrix* matrix) { return all_cells_finite(*matrix); };
  if (std::all_of(matrices.begin(), matrices.end(), is_finite)) return;

  SparseScan scan;
  for (Index j = 0; j < size_of(table.columns); ++j) {
    const Column& column = table.columns[j];
    if (column.type != FeatureType::numeric || !column.cells.sparse()) continue;
    if (column.left_out.empty()) scan.add(column.cells, table.index_of(j));
  }
  scan.add_unlisted(table);
  std::map<Index, Index> missing;
  scan.visit([&](Index row, Index index, double cell) {
    if (std::isnan(cell) && table.labels[row] >= 0) missing[index] += table.count(row);
    if (!std::isinf(cell)) return;
    list_columns(table, {index});
    fail_infinite_cell(table, row, table.column_at(index));
  });
  Indices indices;
  for (const auto& entry : missing) indices.push_back(entry.first);
  list_columns(table, indices);
  for (const auto& [index, count] : missing) table.columns[table.column_at(index)].missing = count;
}

}  // namespace

void scan_numeric_cells(Table& table, const ForEach& for_each) {
  scan_sparse_cells(table);
  std::vector<ScanTile> tiles = cut_scan_tiles(table);
  Indices task_starts = {0};
  Index cells = 0;
  for (Index i = 0; i < size_of(tiles); ++i) {
    cells += tiles[i].width * (tiles[i].end - tiles[i].begin);
    if (cells < kScanTaskCells && i + 1 < size_of(tiles)) continue;
    task_starts.push_back(i + 1);
    cells = 0;
  }
  for_each(size_of(task_starts) - 1, [&](Index task) {
    for (Index i = task_starts[task]; i < task_starts[task + 1]; ++i) {
      if (i + 1 < size_of(tiles) && tiles[i + 1].begin == 0)
        table.columns[tiles[i + 1].column].cells.prefetch_start(table.rows);
      table.columns[tiles[i].column].cells.visit(
          [&](const auto* first, Index stride) { scan_tile(table, first, stride, tiles[i]); });
    }
  });
  for (const ScanTile& tile : tiles) {
    if (tile.infinite_row >= 0) fail_infinite_cell(table, tile.infinite_row, tile.infinite_column);
    for (Index j = 0; j < size_of(tile.missing); ++j) {
      table.columns[tile.column + j].missing += tile.missing[j];
    }
  }
}

}  // namespace gbfrs
