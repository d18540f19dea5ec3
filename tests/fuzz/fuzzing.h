// What the libFuzzer targets share. Any exception but gbfrs::Error is a finding, as is a broken
// promise.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "../io/rows_as_text.h"
#include "base/error.h"
#include "base/unicode.h"
#include "io/read/read.h"

namespace fuzzing {

using namespace gbfrs;

inline void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\n", promise);
  std::abort();
}

inline void require_utf8(std::string_view text) {
  require(valid_utf8_prefix(text) == text.size(), "text is UTF-8");
}

/// Runs `action` and returns whether it ended without an Error.
template <class Action>
bool succeeds(Action action) {
  try {
    action();
    return true;
  } catch (const Error& error) {
    require_utf8(error.what());
    return false;
  }
}

inline void in_order(Index count, const std::function<void(Index)>& task) {
  for (Index i = 0; i < count; ++i) task(i);
}

/// A file and the options to read it with. Each byte of 0x80 or more at the input's end sets one.
struct Input {
  Input(const std::uint8_t* data, std::size_t size) {
    constexpr const char* kSettings[][2] = {{"label", "first"},
                                            {"label", "last"},
                                            {"label", "A"},
                                            {"weights", "first"},
                                            {"header", "yes"},
                                            {"header", "no"},
                                            {"skip", "0"},
                                            {"skip", "2"},
                                            {"delimiter", "space"},
                                            {"delimiter", "comma"},
                                            {"delimiter", "tab"},
                                            {"decimal", "comma"},
                                            {"decimal", "point"},
                                            {"encoding", "utf-8"},
                                            {"encoding", "utf-16be"},
                                            {"encoding", "utf-16le"},
                                            {"date_order", "mdy"},
                                            {"encoding", "windows-1252"},
                                            {"missing", "1,x"},
                                            {"ignore", "?1,b*"},
                                            {"ignore", "a"},
                                            {"nominal", "*"},
                                            {"numeric", "*"},
                                            {"numeric", "a"},
                                            {"event", "a"},
                                            {"counts", "w"},
                                            {"target", "number"},
                                            {"target", "class"},
                                            {"target", "survival"},
                                            {"group", "first"},
                                            {"entry", "w"},
                                            {"event_value", "1,x"},
                                            {"outcomes", "a,b*"},
                                            {"outcomes", "class*"}};
    for (int i = 0; i < 4 && size > 0 && data[size - 1] >= 0x80; ++i) {
      const auto& setting = kSettings[data[--size] % std::size(kSettings)];
      options.set(setting[0], setting[1]);
    }
    bytes = {reinterpret_cast<const char*>(data), size};
  }

  Table read() const {
    Progress progress;
    return read_table_bytes(bytes, options, progress, in_order);
  }

  RowsAsText rows(BatchSizes sizes) const {
    TableFile file(bytes, options, sizes);
    return rows_as_text(file, in_order);
  }

  std::string_view bytes;
  Options options;
};

inline void check_table(const Table& table) {
  require(size_of(table.labels) == table.rows, "a label for each row");
  require(size_of(table.lines) == table.rows || table.lines.empty(), "a line for each row");
  require(table.classes.size() >= 2 || size_of(table.values) == table.rows ||
              table.outcomes.size() >= 2,
          "two classes, values, or several outcomes");
  for (const Outcome& outcome : table.outcomes) {
    require_utf8(outcome.name);
    const bool number = outcome.target == TargetKind::number;
    for (Index row = 0; row < table.rows; ++row) {
      const Code label = outcome.labels[row];
      require(label < 0 ||
                  (number ? std::isfinite(outcome.values[row]) : label < size_of(outcome.classes)),
              "an outcome is a number or a known class");
    }
  }
  for (Index row = 0; row < table.rows; ++row) {
    require(table.labels[row] < table.label_codes(), "labels have known codes");
    if (table.usable(row)) {
      require(table.groups.empty() || table.groups[row] != kNoGroup, "a used row has a group");
      require(table.entries.empty() || table.entries[row] < table.values[row], "entry comes first");
    }
    if (table.lines.empty()) continue;
    require(table.lines[row] > (row > 0 ? table.lines[row - 1] : 0), "lines rise");
  }
  for (const std::string& warning : table.warnings) require_utf8(warning);
  for (const Column& column : table.columns) {
    require_utf8(column.name);
    for (const std::string& level : column.levels) require_utf8(level);
    Index missing = 0;
    for (Index row = 0; row < table.rows && column.left_out.empty(); ++row) {
      const double cell = column.cells.at(row);
      missing += std::isnan(cell) && table.labels[row] >= 0 ? table.count(row) : 0;
      require(!std::isinf(cell), "cells are finite");
      require(column.type == FeatureType::numeric || std::isnan(cell) ||
                  cell < static_cast<double>(column.levels.size()),
              "codes are levels");
    }
    require(!column.left_out.empty() || missing == column.missing, "missing cells are counted");
  }
}

inline int fuzz_reader(const std::uint8_t* data, std::size_t size, const char* format) {
  Input input(data, size);
  // Half of the inputs must show their format themselves.
  if (size % 2 == 0) input.options.set("input_format", format);
  succeeds([&] { check_table(input.read()); });
  return 0;
}

}  // namespace fuzzing
