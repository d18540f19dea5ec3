#include "fuzzing.h"
#include "io/file/gzip.h"

/// Reads the input as an archive, and checks that packing it, whole or in two parts, changes
/// nothing.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fuzzing;
  Input input(data, size);
  const std::string_view plain = input.bytes;
  const RowsAsText expected = input.rows({kWholeFile});
  if (plain.substr(0, 2) == kGzipSignature) return 0;
  const std::string first = GzipWriter().pack(plain.substr(0, size / 3), true);
  const std::string packed =
      first + GzipWriter().pack(plain.substr(std::min(size / 3, plain.size())), true);
  input.bytes = packed;
  const RowsAsText unpacked = input.rows({kWholeFile});
  require(unpacked.text == expected.text && unpacked.error == expected.error,
          "a packed file reads as its content does");
  input.bytes = input.bytes.substr(0, packed.size() - 1 - size % 16);
  require(!input.rows({kWholeFile}).error.empty(), "a truncated archive is refused");
  return 0;
}
