#include "io/read/raw_cells.h"

#include "base/pages.h"

namespace gbfrs {

void RawCells::reserve_together(const std::vector<RawCells*>& columns, Index capacity,
                                const ForEach& for_each) {
  // Blocks are replaced one by one, so growing takes little more memory than the columns do.
  constexpr Index kBlockCells = 8 * kHugePageBytes / sizeof(double);
  const Index per_block = kBlockCells / std::max<Index>(capacity, 1) + 1;
  for_each((size_of(columns) + per_block - 1) / per_block, [&](Index task) {
    const Index first = task * per_block;
    const Index count = std::min(per_block, size_of(columns) - first);
    const std::shared_ptr<double> block = allocate_items<double>(count * capacity);
    for (Index j = 0; j < count; ++j) {
      RawCells& column = *columns[first + j];
      column.move_to({block, block.get() + j * capacity}, capacity);
      // Otherwise the next row would bring in a page for every column, with no chance to cancel.
      if (column.size() < capacity) *column.end() = 0;
    }
  });
}

void RawCells::move_to(std::shared_ptr<double> memory, Index capacity) {
  std::copy(begin(), end(), memory.get());
  memory_ = std::move(memory);
  capacity_ = capacity;
}

void RawCells::move_to_own(Index capacity) { move_to(allocate_items<double>(capacity), capacity); }

}  // namespace gbfrs
