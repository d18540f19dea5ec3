#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/index.h"

namespace gbfrs {

/// Finds the rows of totals and statistics that a spreadsheet has below its table. They are the
/// last rows, and each starts with a word such as Total or Mean that no row above starts with.
class Footer {
 public:
  static constexpr int kOrdinary = -1;

  /// A number for the word that a row's first cell holds, or kOrdinary.
  static int summary_word(std::string_view text);

  /// Takes in the next row. Several ordinary rows may be taken in as one.
  void see(int word);
  /// Whether the latest row may be part of a footer.
  bool pending() const { return !run_.empty(); }
  /// The rows of the footer, if the file ends here.
  Index rows() const;

 private:
  std::vector<int> run_;     // the words of the latest rows
  std::uint64_t above_ = 0;  // a bit for each word that is a value in the table
};

}  // namespace gbfrs
