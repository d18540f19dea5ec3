// Column names: making them unique, finding them, and putting them into messages.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/dictionary.h"
#include "data/table.h"

namespace gbfrs {

/// The name of a column that has none: x1 for place 0.
std::string default_name(Index place);

std::vector<std::string> names_of_columns(const std::vector<Column>& columns);

/// Makes names valid UTF-8, fills the empty ones in, and turns repeats of "a" into "a_2", "a_3".
void make_names_unique(std::vector<std::string>& names, std::vector<std::string>& warnings);

/// Finds columns by what a user types.
class NameIndex {
 public:
  /// The names are unique.
  explicit NameIndex(const std::vector<std::string>& names);

  Index size() const { return exact_.size(); }
  const std::string& name(Index column) const { return exact_.texts()[column]; }
  bool has(std::string_view name) const { return exact_.find(name) >= 0; }
  /// The column with this name, or else all that have it in another letter case.
  Indices spelled(std::string_view name) const;
  /// The one column that `name` means. Otherwise it throws, naming the option and the nearest name.
  Index one(std::string_view name, const char* option) const;
  /// The columns that the items of a list option name, in its order and each once.
  Indices listed(const Options& options, const char* option) const;
  /// The name that takes the fewest edits to reach, or -1 if none is near.
  Index nearest(std::string_view name) const;

 private:
  /// The one name that the items from `first` on spell with their commas, and how many they are.
  std::pair<std::string, Index> joined_items(const std::vector<std::string>& items,
                                             Index first) const;
  Indices matching(std::string_view pattern) const;

  Dictionary exact_;
  Dictionary folded_;
  std::vector<Indices> columns_of_folded_;
};

/// A user's text in single quotes, on one line, and cut short if it is long.
std::string in_quotes(std::string_view text);

/// The first few of `items`, and how many more there are.
std::string some_of(const std::vector<std::string>& items, Index shown = 10);

/// "1 row" or "2 rows".
std::string counted(Index count, std::string_view noun);

/// "row 3", or "row 3 (line 5)" for a table from a file.
std::string row_place(const Table& table, Index row);

/// "line 5, column 'age'", or "row 3, column 'age'" without a file.
std::string role_cell_place(const Table& table, Index row, const Column& column);

/// "column 2 ('age')", counted as in the file if there is one.
std::string column_place(const Table& table, Index column);

}  // namespace gbfrs
