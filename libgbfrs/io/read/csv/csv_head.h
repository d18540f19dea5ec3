// The first records of a CSV file, by which its layout is judged.
#pragma once

#include <optional>
#include <vector>

#include "io/read/csv/csv_syntax.h"

namespace gbfrs {

enum class CellKind : char { missing, number, word };

/// Dates and amounts of money count as numbers.
CellKind kind_of_cell(std::string_view text);

/// How many bytes from here on are enough to judge a file's layout by.
std::size_t sample_size(TextSource& source);

/// The commonest number of fields, comments aside; of two that tie, the one that comes first.
Index usual_field_count(const std::vector<CsvRecord>& records);

/// The first records that are not blank, and what they show of each other. It lasts until the
/// source is used again.
class CsvHead {
 public:
  CsvHead(TextSource& source, const CsvSyntax& syntax);

  Index size() const { return size_of(records_); }
  const CsvRecord& operator[](Index i) const { return records_[i]; }
  /// Where record i, or the end for size(), lies in the source's window.
  std::size_t offset(Index i) const;
  Index usual() const { return usual_; }
  Index numeric_columns() const { return numeric_columns_; }
  bool is_regular(Index i) const { return records_[i].shape.fields == usual_; }
  /// The columns up to the last that has a cell in a regular record from `first` on.
  Index filled_from(Index first) const { return filled_from_[first]; }
  CellKind kind(Index i, Index field) const { return kinds_[i][field]; }
  Index count(Index i, CellKind kind) const;
  Index distinct_texts(Index i) const;

  /// If record i were the header: the column of its first field, or nothing if it does not fit.
  /// That is 1 where R has left the row names unnamed, and -1 where "#" is a field of its own.
  std::optional<Index> shift_as_header(Index i) const;
  /// How many fields of this kind record i has above columns of numbers.
  Index above_numbers(Index i, CellKind kind) const;
  /// Whether a field's text comes again below it.
  bool recurs(Index i, Index field) const;
  Index recurring_words(Index i) const;
  /// The words of record i that are the only text of their column not to repeat.
  Index words_alone(Index i) const;
  /// The chance that a row like those from record `first` on has only words that they lack, where
  /// record i has words. It is 1 if record i shares a word with them, or has a number.
  double chance_of_new_words(Index i, Index first) const;

  /// The first record without its line end, if it is several words, two of which no other record
  /// has in their columns; else nothing. Records that equal it are not among those of the head.
  const std::string& unmistakable_first_line() const { return first_line_; }

 private:
  void drop_repeats_of_first_line();
  void describe_columns();
  bool has_row_names(Index first) const;

  char delimiter_;
  std::string_view text_;
  std::string first_line_;
  std::vector<CsvRecord> records_;
  std::vector<std::vector<CellKind>> kinds_;
  Indices filled_from_;
  std::vector<bool> numeric_;
  Index usual_ = 0;
  Index numeric_columns_ = 0;
};

}  // namespace gbfrs
