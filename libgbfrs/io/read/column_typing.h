#pragma once

#include <string>
#include <vector>

#include "io/read/raw_table.h"

namespace gbfrs {

/// What is wanted of a column. `unused` is a guess that nothing can make fail.
enum class ColumnUse { guess, label, nominal, numeric, weights, unused };

struct TypedColumn {
  Column column;
  std::vector<std::string> warnings;
};

/// Decides whether the columns of one file hold numbers, dates or categories, and converts them.
class ColumnTyper {
 public:
  ColumnTyper(const RawTable& table, const Options& options);

  /// Throws where any reading could be a wrong one, naming the flag that settles it.
  TypedColumn type(RawColumn raw, Index place, ColumnUse use) const;

 private:
  class Reading;

  void mark_missing(RawColumn& raw) const;

  const RawTable& table_;
  Dictionary missing_texts_;
  std::vector<double> missing_numbers_;
  std::optional<DateOrder> date_order_;
  bool mark_given_;
};

}  // namespace gbfrs
