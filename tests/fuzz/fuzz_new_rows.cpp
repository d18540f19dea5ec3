#include "fuzzing.h"
#include "io/read/new_rows.h"

/// Reads a file as rows to predict for: by a model of its own columns, or of made-up ones if it
/// cannot be read.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fuzzing;
  const Input input(data, size);
  std::vector<Column> inputs;
  if (!succeeds([&] { inputs = input.read().columns; })) {
    inputs.emplace_back().name = size % 2 == 0 ? "a" : "x1";
    inputs.back().notation = input.bytes.substr(0, 30);
  }
  const Options options = options_for_new_rows(input.options, Options());
  const auto check = [&](const Table& batch) {
    require(batch.columns.size() == inputs.size(), "a column for each input");
    for (const Column& column : batch.columns) {
      for (Index row = 0; row < batch.rows; ++row) {
        const double cell = column.cells.at(row);
        require(column.type == FeatureType::numeric || std::isnan(cell) ||
                    cell < static_cast<double>(column.levels.size()),
                "codes are levels");
      }
    }
  };
  succeeds([&] {
    Progress progress;
    TextSource text(input.bytes, options, progress);
    read_new_rows(text, inputs, options, static_cast<Index>(1 + size % 13), check, progress,
                  in_order);
  });
  return 0;
}
