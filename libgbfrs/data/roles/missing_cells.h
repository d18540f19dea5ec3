// Cells that stand for no value: those that the user names, and those that look the part.
#pragma once

#include <string_view>
#include <vector>

#include "base/dictionary.h"
#include "data/table.h"

namespace gbfrs {

/// The cells that the option "missing" names. A number matches in any spelling.
class MissingCells {
 public:
  explicit MissingCells(const Options& options);

  void add(std::string_view text);

  bool empty() const { return texts_.size() == 0; }
  bool has(double number) const;
  bool has(std::string_view text) const;
  /// Makes them missing in an unfinished table's columns and target. Borrowed cells that would
  /// change are copied.
  void clear(Table& table) const;

 private:
  void clear_dense(Column& column, Index rows) const;
  void clear_sparse(Table& table) const;

  Dictionary texts_;
  std::vector<double> numbers_;
};

/// Whether a number is one that surveys and instruments write for "no value", such as -9, 99, 998,
/// -88, 999.9 or -9999.
bool is_missing_code(double number);

}  // namespace gbfrs
