// What a column holds, in bounded memory. Types are decided from this alone, and it does not depend
// on how the rows were cut into batches. That is why a streamed file reads as a whole one does.
#pragma once

#include <string>
#include <vector>

#include "io/read/raw_table.h"

namespace gbfrs {

/// More different values than this are too many for categories that look like numbers.
constexpr Index kManyValues = 20;

class ColumnProfile {
 public:
  struct TextUse {
    Index cells = 0;
    Index first_line = 0;
  };

  /// Adds the next rows. A column without texts gets `first_numbers` only if `values_matter`.
  void add(const RawColumn& column, const Indices& lines, bool values_matter);

  /// Whether some texts are counted under another one that reads in the same ways.
  bool condensed() const { return forms_.size() > 0; }

  // The cells that the parser took as numbers.
  Index numbers = 0;
  Index zeros = 0;
  Index ones = 0;
  /// The first few different ones of the first thousand: more than kManyValues if there are many.
  std::vector<double> first_numbers;

  Index blanks = 0;
  Dictionary texts;
  std::vector<TextUse> uses;  ///< for each of `texts`

 private:
  void note_first_numbers(const RawCells& cells);
  /// The place among `texts` under which a text is counted.
  Code place_of(std::string_view text);

  struct Form {
    Index examples = 0;
    Code last_example = -1;
  };
  Dictionary forms_;
  std::vector<Form> form_uses_;
};

}  // namespace gbfrs
