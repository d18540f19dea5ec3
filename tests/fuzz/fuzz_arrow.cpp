// One Arrow column. The input's first line is its format, the second its dictionary's or empty, and
// the rest fills the buffers. Its size says whether the column is run-end encoded. The whole input
// also serves as pandas' metadata.
#include <array>
#include <cstring>
#include <string>

#include "fuzzing.h"
#include "io/arrow/arrow_reader.h"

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

void read_metadata(std::string_view json) {
  std::string metadata;
  const auto add_size = [&metadata](std::size_t size) {
    const auto word = static_cast<std::int32_t>(size);
    metadata.append(reinterpret_cast<const char*>(&word), sizeof word);
  };
  add_size(1);
  for (const std::string_view text : {std::string_view("pandas"), json}) {
    add_size(text.size());
    metadata += text;
  }
  require(json.find(pandas_index_columns(metadata.data())) != std::string_view::npos,
          "the index's names are part of the metadata");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string_view rest(reinterpret_cast<const char*>(data), size);
  read_metadata(rest);
  const std::string format = take_line(rest);
  const std::string dictionary_format = take_line(rest);
  Field field(format, rest);
  Field dictionary(dictionary_format, rest.substr(rest.size() / 2));
  if (!dictionary_format.empty()) {
    field.schema.dictionary = &dictionary.schema;
    field.array.dictionary = &dictionary.array;
  }
  field.schema.flags = static_cast<Index>(size / 2 % 2);
  Field ends("s", rest.substr(rest.size() / 4));
  Field runs("n", "");
  std::array<ArrowSchema*, 2> schemas = {&ends.schema, &field.schema};
  std::array<ArrowArray*, 2> arrays = {&ends.array, &field.array};
  ends.schema.format = "s";
  runs.schema.format = "+r";
  runs.schema.n_children = runs.array.n_children = 2;
  runs.schema.children = schemas.data();
  runs.array.children = arrays.data();
  const Field& outer = size % 5 == 0 ? runs : field;
  succeeds([&] {
    ArrowColumn reader(outer.schema, false);
    ColumnShape shape;
    reader.describe(shape);
    shape.spelled = size % 3 == 0;
    reader.append(outer.array, 0, kRows, shape);
    const RawColumn column = reader.take(shape);
    require(column.cells.size() == kRows, "each row has a cell");
    for (const double cell : column.cells) {
      require(text_in_cell(cell) < column.texts.size(), "a cell's text is there");
    }
  });
  return 0;
}
