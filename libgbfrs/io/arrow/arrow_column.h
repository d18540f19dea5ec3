#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/dictionary.h"
#include "data/column.h"
#include "io/arrow/arrow_interface.h"

namespace gbfrs {

/// How the values of one Arrow format lie in memory.
struct ArrowType {
  enum class Kind { none, boolean, integer, unsigned_integer, real, decimal, text, text_view };

  /// Nothing for a format that holds no single number or text, such as a list.
  static std::optional<ArrowType> of(std::string_view format);

  Kind kind = Kind::none;
  Index bytes = 0;     ///< of a value, or of a text's offset
  double divisor = 1;  ///< a decimal's power of ten, or the units of a time in a day
};

/// Collects one field's cells from record batches. Booleans, strings and dictionaries are nominal,
/// an ordered dictionary is ordinal, and all else is numeric.
class ArrowColumn {
 public:
  /// Throws for a type that cannot be read, unless the column is `skipped`: all its cells are then
  /// missing. With `exact_integers`, 64-bit integers are kept for take_as_nominal.
  ArrowColumn(const ArrowSchema& field, bool skipped, bool exact_integers);

  /// Copies so many cells, from the place `first` on.
  void append(const ArrowArray& array, Index first, Index count);

  bool numeric() const { return type_ == FeatureType::numeric; }
  const std::vector<double>& numbers() const { return numbers_; }

  /// Hands over what has been collected, and starts again.
  Column take();
  /// The same with each number as a level.
  Column take_as_nominal();

 private:
  void append_coded(const ArrowArray& array, Index first, Index count);
  void check_array(const ArrowArray* array, const ArrowType& type, Index end) const;
  Code add_level(const ArrowArray& array, const ArrowType& type, Index place);
  [[noreturn]] void fail_array(const char* fault) const;

  std::string name_;
  FeatureType type_ = FeatureType::numeric;
  ArrowType cells_;
  std::optional<ArrowType> dictionary_;
  bool exact_integers_;
  std::vector<double> numbers_;
  std::vector<std::uint64_t> integers_;
  std::vector<Code> codes_;
  Dictionary levels_;
};

}  // namespace gbfrs
