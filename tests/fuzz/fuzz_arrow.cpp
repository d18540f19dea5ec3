// One Arrow column. The input's first line is its format, the second its dictionary's or empty, and
// the rest fills the buffers.
#include <array>
#include <cstring>
#include <string>

#include "fuzzing.h"
#include "io/arrow/arrow_column.h"

namespace {

using namespace fuzzing;

constexpr Index kRows = 8;
constexpr Index kBufferBytes = 512;  // holds the rows of the widest type

std::string take_line(std::string_view& rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  return std::string(line);
}

/// Arrow gives no size for the data of plain strings, so their offsets are kept below it here.
/// They may still be negative or fall.
struct Field {
  Field(const std::string& format, std::string_view bytes) {
    bytes.copy(data.data(), data.size());
    values = data;
    const auto type = ArrowType::of(format.c_str());
    for (Index i = 0; type && type->kind == ArrowType::Kind::text && i <= kRows + 1; ++i) {
      const Index offset = static_cast<unsigned char>(data[i]) - 8;
      std::memcpy(&values[i * type->bytes], &offset, type->bytes);
    }
    buffers = {&data[kBufferBytes / 2], values.data(), data.data(), &kBufferBytes};
    schema.format = format.c_str();
    array.length = kRows;
    array.offset = 1;
    array.null_count = -static_cast<Index>(bytes.size() % 2);
    array.n_buffers = size_of(buffers);
    array.buffers = buffers.data();
  }

  std::array<char, kBufferBytes> data{};
  std::array<char, kBufferBytes> values{};
  std::array<const void*, 4> buffers{};
  ArrowSchema schema{};
  ArrowArray array{};
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string_view rest(reinterpret_cast<const char*>(data), size);
  const std::string format = take_line(rest);
  const std::string dictionary_format = take_line(rest);
  Field field(format, rest);
  Field dictionary(dictionary_format, rest.substr(rest.size() / 2));
  if (!dictionary_format.empty()) {
    field.schema.dictionary = &dictionary.schema;
    field.array.dictionary = &dictionary.array;
  }
  succeeds([&] {
    const bool as_levels = size % 3 == 0;
    ArrowColumn reader(field.schema, false, as_levels);
    reader.append(field.array, 0, kRows);
    const Column column = as_levels ? reader.take_as_nominal() : reader.take();
    for (Index row = 0; row < kRows && column.type != FeatureType::numeric; ++row) {
      require(!(column.cells.at(row) >= static_cast<double>(column.levels.size())),
              "codes are levels");
    }
  });
  return 0;
}
