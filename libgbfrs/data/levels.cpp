#include "data/levels.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "base/chunks.h"
#include "base/dictionary.h"
#include "base/text.h"
#include "base/unicode.h"

namespace gbfrs {
namespace {

/// What the spellings that programs have for one value share: "1.0" and "1", "TRUE" and "true".
std::string plain_spelling(const std::string& level) {
  // Longer codes differ in digits that a double does not keep.
  constexpr double kLongestExact = 1e15;
  const auto number = parse_number(level);
  if (number && std::abs(*number) < kLongestExact) return format_number(*number);
  std::string folded = fold_case(level);
  for (const char* truth : {"true", "false", "yes", "no"}) {
    if (folded == truth) return folded;
  }
  return compose_accents(level);
}

/// -1 for a spelling that two levels share.
std::unordered_map<std::string, Code> places_by_plain_spelling(
    const std::vector<std::string>& levels) {
  std::unordered_map<std::string, Code> places;
  for (Code place = 0; place < size_of(levels); ++place) {
    const auto [entry, is_new] = places.emplace(plain_spelling(levels[place]), place);
    if (!is_new) entry->second = -1;
  }
  return places;
}

}  // namespace

Indices renumber_levels(std::vector<Code>& codes, std::vector<std::string>& levels) {
  renumber_counted_levels(codes, levels, {}, one_by_one);
  Indices sizes(levels.size());
  for (const Code code : codes) {
    if (code >= 0) ++sizes[code];
  }
  return sizes;
}

Index renumber_counted_levels(std::vector<Code>& codes, std::vector<std::string>& levels,
                              const std::vector<double>& counts, const ForEach& for_each) {
  Dictionary used;
  used.reserve(std::min(levels.size(), codes.size()));
  std::vector<Code> renumbered(levels.size(), -1);
  Index unseen = size_of(levels);
  const auto number_levels_of_rows = [&](bool counted_only) {
    for (std::size_t row = 0; row < codes.size() && unseen > 0; ++row) {
      const Code code = codes[row];
      if (code < 0 || renumbered[code] >= 0 || (counted_only && counts[row] == 0)) continue;
      repair_utf8(levels[code]);
      renumbered[code] = used.add(levels[code]);
      --unseen;
    }
  };
  number_levels_of_rows(!counts.empty());
  const Index counted_levels = used.size();
  if (!counts.empty()) number_levels_of_rows(false);
  for_row_chunks(size_of(codes), kRowsInTask, for_each, [&](Index, Index begin, Index end) {
    for (Index row = begin; row < end; ++row) {
      codes[row] = codes[row] < 0 ? -1 : renumbered[codes[row]];
    }
  });
  levels = std::move(used).release();
  return counted_levels;
}

Index row_beyond_levels(const std::vector<Code>& codes, Index levels, const ForEach& for_each) {
  Indices found(chunks_of(size_of(codes), kRowsInTask), -1);
  for_row_chunks(size_of(codes), kRowsInTask, for_each, [&](Index chunk, Index begin, Index end) {
    while (begin < end && codes[begin] < levels) ++begin;
    if (begin < end) found[chunk] = begin;
  });
  const auto first = std::find_if(found.begin(), found.end(), [](Index row) { return row >= 0; });
  return first == found.end() ? -1 : *first;
}

double number_of_level(const std::string& level) {
  if (const auto number = parse_number(level)) return *number;
  const std::string folded = fold_case(level);
  return folded == "true" ? 1 : folded == "false" ? 0 : kMissing;
}

std::vector<Code> places_of_levels(const std::vector<std::string>& names,
                                   const std::vector<std::string>& known) {
  std::unordered_map<std::string_view, Code> exact;
  for (Code place = 0; place < size_of(known); ++place) exact.emplace(known[place], place);
  std::unordered_map<std::string, Code> plain;
  std::vector<Code> places;
  places.reserve(names.size());
  for (const std::string& name : names) {
    if (const auto found = exact.find(name); found != exact.end()) {
      places.push_back(found->second);
      continue;
    }
    if (plain.empty()) plain = places_by_plain_spelling(known);
    const auto found = plain.find(plain_spelling(name));
    places.push_back(found == plain.end() ? -1 : found->second);
  }
  return places;
}

std::vector<double> numbers_of(const Column& column, Index rows) {
  std::vector<double> numbers(rows);
  for (Index row = 0; row < rows; ++row) numbers[row] = column.cells.at(row);
  return numbers;
}

std::vector<Code> codes_of(const Column& column, Index rows) {
  std::vector<Code> codes(rows);
  if (column.cells.sparse()) {
    for (Index row = 0; row < rows; ++row) {
      const double code = column.cells.at(row);
      codes[row] = code >= 0 ? static_cast<Code>(code) : -1;
    }
    return codes;
  }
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
    numbers.push_back(number_of_level(level));
    if (std::isnan(numbers.back())) words.push_back(level);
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
