#pragma once

#include <string_view>
#include <vector>

#include "io/read/csv/csv_syntax.h"

namespace gbfrs {

/// Finds the rows of totals and statistics that a spreadsheet has below its table. They are the
/// last rows, and each starts with a word such as Total or Mean that no row above starts with, or
/// is a note below such a row.
class Footer {
 public:
  static constexpr int kOrdinary = -1;
  static constexpr int kNote = -2;

  Footer();

  /// A number for the word that a row starts with, or kNote for a lone text, or kOrdinary.
  static int kind_of_row(const RowShape& row);

  /// Takes in the next row. Several ordinary rows may be taken in as one.
  void see(int kind, Index line);
  /// Whether the latest row may be part of a footer.
  bool pending() const { return !run_.empty(); }
  /// The rows of the footer, if the file ends here.
  Index rows() const;
  /// The line of a row further up that is the only one to start with such a word; or 0.
  Index doubtful_line() const;

 private:
  struct Row {
    int kind;
    Index line;
  };
  std::vector<Row> run_;  // the latest rows, if they may be the footer
  Indices line_above_;  // for each word: 0, the line of its one row above those, or -1 for several
};

}  // namespace gbfrs
