#include "data/levels.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "base/dictionary.h"
#include "base/text.h"
#include "base/unicode.h"

namespace gbfrs {

Indices renumber_levels(std::vector<Code>& codes, std::vector<std::string>& levels) {
  Dictionary used;
  used.reserve(std::min(levels.size(), codes.size()));
  std::vector<Code> renumbered(levels.size(), -1);
  Indices sizes(levels.size());
  for (Code& code : codes) {
    if (code < 0) {
      code = -1;
      continue;
    }
    if (renumbered[code] < 0) {
      repair_utf8(levels[code]);
      renumbered[code] = used.add(levels[code]);
    }
    code = renumbered[code];
    ++sizes[code];
  }
  levels = std::move(used).release();
  sizes.resize(levels.size());
  return sizes;
}

std::vector<Code> codes_of(const Column& column, Index rows) {
  std::vector<Code> codes(rows);
  column.cells.visit([&](const auto* first, Index stride) {
    for (Index row = 0; row < rows; ++row) {
      codes[row] = first[row * stride] >= 0 ? static_cast<Code>(first[row * stride]) : -1;
    }
  });
  return codes;
}

void make_nominal(Column& column, Index rows) {
  if (column.type == FeatureType::numeric) {
    std::unordered_map<double, Code> code_of;
    std::vector<Code> codes(rows, -1);
    column.levels.clear();
    for (Index row = 0; row < rows; ++row) {
      const double value = column.cells.at(row);
      if (std::isnan(value)) continue;
      const auto [entry, added] = code_of.try_emplace(value, static_cast<Code>(code_of.size()));
      if (added) column.levels.push_back(format_number(value));
      codes[row] = entry->second;
    }
    column.cells = Cells::owning(std::move(codes));
  }
  column.type = FeatureType::nominal;
}

std::vector<std::string> make_numeric(Column& column, Index rows) {
  if (column.type == FeatureType::numeric) return {};
  std::vector<double> numbers;
  std::vector<std::string> words;
  for (const std::string& level : column.levels) {
    const std::string folded = fold_case(level);
    if (folded == "true" || folded == "false") {
      numbers.push_back(folded == "true" ? 1 : 0);
    } else {
      numbers.push_back(parse_number(level).value_or(kMissing));
      if (std::isnan(numbers.back())) words.push_back(level);
    }
  }
  const bool places = column.type == FeatureType::ordinal && !words.empty();
  std::vector<double> cells;
  cells.reserve(rows);
  for (const Code code : codes_of(column, rows)) {
    cells.push_back(places || code < 0 ? Cells::to_number(code) : numbers[code]);
  }
  column.cells = Cells::owning(std::move(cells));
  column.type = FeatureType::numeric;
  column.levels.clear();
  if (places) words.clear();
  return words;
}

}  // namespace gbfrs
