// The different values of a column that may be the label or the event, and what they show.
#pragma once

#include <string>
#include <unordered_map>

#include "data/roles/identifiers.h"
#include "io/read/typing/column_reading.h"

namespace gbfrs {

class LabelValues {
 public:
  /// Adds the next rows. `counts`, which may be null, says how many rows each stands for.
  void add(const RawColumn& column, const RawCells* counts);

  /// How the values that `reading` gives are spread.
  LabelSpread spread(const ColumnReading& reading) const;
  /// Whether there were more different values than are kept.
  bool overflowed() const { return overflowed_; }
  /// Whether equal values stand together, as in a file that is sorted by its class.
  bool grouped() const { return runs_ == texts_.size() + size_of(rows_of_number_); }
  /// The different values, as texts.
  std::vector<std::string> values() const;
  /// Two spellings of one number that may be different codes, as "'1.1' and '1.10'"; or nothing.
  std::string twin_spellings(const ColumnReading& reading) const;

 private:
  Dictionary texts_;
  Indices rows_of_text_;
  std::unordered_map<double, Index> rows_of_number_;
  const Index* last_value_ = nullptr;  // of the last row if that was a number
  Code last_text_ = -1;
  Index runs_ = 0;
  bool overflowed_ = false;
};

}  // namespace gbfrs
