#include "fuzzing.h"
#include "io/read/apply.h"

/// Applies a selection of the file's own columns, or of made-up ones if it cannot be read.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace fuzzing;
  const Input input(data, size);
  Table table;
  const bool readable = succeeds([&] { table = input.read(); });
  Selection selection;
  selection.label_name = table.label_name;
  for (const Outcome& outcome : table.outcomes) selection.outcomes.push_back(outcome.name);
  for (const Column& column : table.columns) selection.features.emplace_back().name = column.name;
  if (!readable) selection.features.emplace_back().name = size % 2 == 0 ? "a" : "x1";
  for (Index j = size_of(selection.features) - 1; j >= 0; j -= 2) {
    selection.selected.emplace_back().feature = j;
  }
  std::string output;
  const auto write = [&output](std::string_view piece) { output += piece; };
  Progress progress;
  const bool applied = succeeds(
      [&] { apply_selection_bytes(selection, input.bytes, write, input.options, progress); });
  require_utf8(output);
  // With the header left open, the selection's names may settle it another way.
  require(applied || !readable || input.options.header == HasHeader::automatic,
          "a selection applies to the file that it was made from");
  return 0;
}
