#include "io/raw_cells.h"

#include "io/system_calls.h"

namespace gbfrs {
namespace {

constexpr std::size_t kHugePageBytes = std::size_t{2} << 20U;

std::shared_ptr<double> allocate_cells(Index count) {
  const std::size_t bytes = sizeof(double) * count;
  std::size_t space = bytes < kHugePageBytes ? bytes : bytes + kHugePageBytes;
  const std::shared_ptr<void> block(::operator new(space), [](void* at) { ::operator delete(at); });
  void* first = block.get();
  if (space > bytes) {
    std::align(kHugePageBytes, bytes, first, space);
    os::prefer_huge_pages(first, bytes - bytes % kHugePageBytes);
  }
  return {block, static_cast<double*>(first)};
}

}  // namespace

void RawCells::reserve_together(const std::vector<RawCells*>& columns, Index capacity,
                                const ForEach& for_each) {
  // Blocks are replaced one by one, so growing takes little more memory than the columns do.
  constexpr Index kBlockCells = 8 * kHugePageBytes / sizeof(double);
  const Index per_block = kBlockCells / std::max<Index>(capacity, 1) + 1;
  for_each((size_of(columns) + per_block - 1) / per_block, [&](Index task) {
    const Index first = task * per_block;
    const Index count = std::min(per_block, size_of(columns) - first);
    const std::shared_ptr<double> block = allocate_cells(count * capacity);
    for (Index j = 0; j < count; ++j) {
      columns[first + j]->move_to({block, block.get() + j * capacity}, capacity);
    }
  });
}

void RawCells::move_to(std::shared_ptr<double> memory, Index capacity) {
  std::copy(begin(), end(), memory.get());
  memory_ = std::move(memory);
  capacity_ = capacity;
}

void RawCells::move_to_own(Index capacity) { move_to(allocate_cells(capacity), capacity); }

}  // namespace gbfrs
