#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "io/arrow/arrow_interface.h"
#include "io/read/raw_table.h"

namespace gbfrs {

/// How the values of one Arrow format lie in memory.
struct ArrowType {
  enum class Kind { none, boolean, integer, unsigned_integer, real, decimal, text, text_view };

  /// Nothing for a format that holds no single number or text, such as a list.
  static std::optional<ArrowType> of(std::string_view format);

  Kind kind = Kind::none;
  Index bytes = 0;     ///< of a value, or of a text's offset
  double divisor = 1;  ///< a decimal's power of ten, or the units of a time in a day
  bool dated = false;  ///< a date or a timestamp
};

/// Collects one field's cells from record batches. Booleans, strings and dictionaries give texts,
/// and all else numbers. The field may be run-end encoded.
class ArrowColumn {
 public:
  /// Throws for a type that cannot be read, unless the column is `ignored`: all its cells are then
  /// missing.
  ArrowColumn(const ArrowSchema& field, bool ignored);

  /// What the field's type says of the column; nothing of its name.
  void describe(ColumnShape& shape) const;
  /// Copies so many cells, from the place `first` on. A spelled column keeps all digits of integers
  /// that are too long for a double.
  void append(const ArrowArray& array, Index first, Index count, const ColumnShape& shape);
  /// Hands over what has been collected, and starts again.
  RawColumn take(const ColumnShape& shape);

 private:
  void append_runs(const ArrowArray& array, Index first, Index count, const ColumnShape& shape);
  /// Checks an array of values of which `end` are needed, and reads its dictionary.
  void begin_values(const ArrowArray* array, Index end, const ColumnShape& shape);
  double cell_at(const ArrowArray& array, Index place, const ColumnShape& shape);
  double text_at(const ArrowArray& array, const ArrowType& type, Index place, bool ignored);
  void put_levels_in_order();
  void check_array(const ArrowArray* array, const ArrowType& type, Index end) const;
  [[noreturn]] void fail_array(const char* fault) const;

  std::string name_;
  ArrowType cells_;
  std::optional<ArrowType> dictionary_;
  std::optional<ArrowType> run_ends_;
  bool ordered_ = false;
  RawColumn collected_;
  std::vector<double> entries_;  // the cell for each entry of the present dictionary
  /// The pairs of levels that some ordered dictionary has next to each other.
  std::set<std::pair<std::string, std::string>> neighbours_;
};

}  // namespace gbfrs
