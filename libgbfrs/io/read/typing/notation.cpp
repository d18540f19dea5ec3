#include "io/read/typing/notation.h"

#include <array>
#include <charconv>

#include "base/text.h"

namespace gbfrs {

// The text is seven whole numbers, each followed by a space, and then the unit.

Notation::Notation(const std::string& text) {
  std::array<Index, 7> numbers = {};
  const char* at = text.data();
  const char* end = at + text.size();
  for (Index& number : numbers) {
    std::uint32_t read = 0;
    const auto [stop, error] = std::from_chars(at, end, read);
    if (error != std::errc() || stop == end) return;
    number = read;
    at = stop + 1;
  }
  decimal_comma = numbers[0] != 0;
  if (numbers[1] != 0) date_order = numbers[1] == 1 ? DateOrder::dmy : DateOrder::mdy;
  minutes_first = numbers[2] != 0;
  words_are_missing = numbers[3] != 0;
  columns = numbers[4];
  labels = numbers[5];
  labels_before = numbers[6];
  unit.assign(at, end);
}

std::string Notation::text() const {
  const int order = date_order == DateOrder::dmy ? 1 : date_order == DateOrder::mdy ? 2 : 0;
  if (!decimal_comma && order == 0 && !minutes_first && !words_are_missing && unit.empty() &&
      columns == 0) {
    return {};
  }
  return concat(decimal_comma ? 1 : 0, ' ', order, ' ', minutes_first ? 1 : 0, ' ',
                words_are_missing ? 1 : 0, ' ', columns, ' ', labels, ' ', labels_before, ' ',
                unit);
}

}  // namespace gbfrs
