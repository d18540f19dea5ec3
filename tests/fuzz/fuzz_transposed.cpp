#include "fuzzing.h"

/// Reads a GEO series matrix, or any other file as a transposed one.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fuzzing;
  Input input(data, size);
  input.options.set("transpose", "true");
  succeeds([&] { check_table(input.read()); });
  return 0;
}
