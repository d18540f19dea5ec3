// What the tests of tables and files share.
#pragma once

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <filesystem>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "base/error.h"
#include "io/read/read.h"

namespace reading {

using namespace gbfrs;
using Settings = std::vector<std::pair<std::string, std::string>>;

inline Options options_of(const Settings& settings) {
  Options options;
  for (const auto& [name, value] : settings) options.set(name, value);
  return options;
}

/// Runs the tasks last to first, so that none can count on an earlier one.
inline void backwards(Index count, const std::function<void(Index)>& task) {
  while (count-- > 0) task(count);
}

inline Table parsed(std::string_view bytes, const Settings& settings = {}) {
  Progress progress;
  return read_table_bytes(bytes, options_of(settings), progress, backwards);
}

/// "1.5 ? 2" for numbers and "<red> ? <blue>" for categories.
inline std::string cells_of(const Table& table, Index j) {
  const Column& column = table.columns.at(j);
  std::vector<std::string> cells;
  for (Index row = 0; row < table.rows; ++row) {
    const double cell = column.cells.at(row);
    if (std::isnan(cell)) {
      cells.emplace_back("?");
    } else if (column.type == FeatureType::numeric) {
      cells.push_back(format_number(cell));
    } else {
      cells.push_back(concat('<', column.levels.at(static_cast<std::size_t>(cell)), '>'));
    }
  }
  return join(cells, " ");
}

/// The whole table on one line: "a: 1 2 | b: <x> <y> | class = p q".
inline std::string shown(const Table& table) {
  std::string text;
  for (Index j = 0; j < size_of(table.columns); ++j) {
    text += concat(table.columns[j].name, ": ", cells_of(table, j), " | ");
  }
  text += table.label_name + " =";
  for (const Code label : table.labels) text += ' ' + (label < 0 ? "?" : table.classes.at(label));
  return text;
}

inline std::string read_as(std::string_view bytes, const Settings& settings = {}) {
  return shown(parsed(bytes, settings));
}

inline boost::test_tools::assertion_result mentions(const std::string& text,
                                                    const std::vector<std::string>& parts) {
  boost::test_tools::assertion_result result(true);
  for (const std::string& part : parts) {
    if (text.find(part) != std::string::npos) continue;
    result = false;
    result.message() << "\"" << part << "\" is not in \"" << text << "\". ";
  }
  return result;
}

inline boost::test_tools::assertion_result warns(const Table& table,
                                                 const std::vector<std::string>& parts) {
  return mentions(join(table.warnings, "\n"), parts);
}

/// The message of the Error that `action` throws with this fault.
template <class Action>
std::string message_of(Action action, Fault fault = Fault::data) {
  try {
    action();
  } catch (const Error& error) {
    return error.fault() == fault ? error.what() : "(another fault)";
  }
  return "(no error)";
}

inline std::string refusal(std::string_view bytes, const Settings& settings = {},
                           Fault fault = Fault::data) {
  return message_of([&] { parsed(bytes, settings); }, fault);
}

/// A header and `count` rows, each made from its number.
template <class Row>
std::string csv_of(const std::string& header, int count, Row row) {
  std::string text = header + "\n";
  for (int i = 0; i < count; ++i) text += row(i) + "\n";
  return text;
}

/// An empty folder that is removed afterwards.
class Folder {
 public:
  Folder() { std::filesystem::create_directory(path_); }
  ~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;

  std::string operator/(const std::string& name) const { return path_.u8string() + "/" + name; }
  Index files() const {
    return std::distance(std::filesystem::directory_iterator(path_),
                         std::filesystem::directory_iterator());
  }

 private:
  std::filesystem::path path_ =
      std::filesystem::temp_directory_path() / concat("gbfrs-test-", std::random_device()());
};

}  // namespace reading
