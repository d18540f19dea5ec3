#include "fuzzing.h"

/// Reads a file of any format in batches of a few cells, and whole.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fuzzing;
  const Input input(data, size);
  const RowsAsText whole = input.rows({kWholeFile});
  const auto cells = static_cast<Index>(1 + size % 13);
  const RowsAsText parts = input.rows({cells, cells, 1});
  // Of two faults in a file, either may be met first.
  require(whole.error.empty() == parts.error.empty(), "batches are refused if the whole file is");
  require(whole.text == parts.text, "batches hold what the whole file holds");
  return 0;
}
