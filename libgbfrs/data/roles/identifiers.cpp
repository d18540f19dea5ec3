#include "data/roles/identifiers.h"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "base/options/mentions.h"
#include "base/text.h"
#include "base/unicode.h"
#include "data/names.h"

namespace gbfrs {
namespace {

/// Below this many rows, only a name such as "id" makes an identifier.
constexpr Index kRowsToJudge = 20;
constexpr Index kRowsToJudgeByName = 5;

/// `weak` names, such as "index" or "NO", belong to measurements as well.
enum class NameHint { none, weak, strong };

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

NameHint hint_of_name(std::string_view name) {
  const auto words = words_of_name(name);
  if (words.empty()) return NameHint::none;
  for (const std::string& end : {words.front(), words.back()}) {
    if (is_one_of(end, {"id", "uid", "uuid", "guid", "identifier", "rowid", "userid", "customerid",
                        "patientid", "sampleid", "subjectid", "usubjid", "rownames", "unnamed"})) {
      return NameHint::strong;
    }
  }
  if (words.back() == "name") return NameHint::weak;
  if (!is_one_of(words.back(), {"index", "idx", "row", "no", "nr", "num", "number", "key", "#"})) {
    return NameHint::none;
  }
  if (words.size() == 1) return NameHint::weak;
  // A case number is an identifier; a Reynolds number is not.
  return is_one_of(words.front(),
                   {"account", "case", "customer", "employee", "invoice", "order", "patient",
                    "record", "row", "sample", "serial", "sl", "sr", "subject"})
             ? NameHint::strong
             : NameHint::none;
}

bool is_whole(double value) { return value == std::floor(value); }

/// Whether the first cells are whole numbers that seldom repeat: what rules most columns out.
bool starts_like_identifier(const Cells& cells, Index rows) {
  const Index count = std::min<Index>(rows, 8);
  double seen[8];
  Index repeats = 0;
  for (Index row = 0; row < count; ++row) {
    seen[row] = cells.at(row);
    if (!is_whole(seen[row]) && !(row > 0 && std::isnan(seen[row]))) return false;
    repeats += std::find(seen, seen + row, seen[row]) != seen + row ? 1 : 0;
    if (repeats > 2) return false;
  }
  return true;
}

bool counts_rows(const Cells& cells, Index rows) {
  const double start = cells.at(0);
  // A short run from elsewhere may be years or ages.
  if (rows < (start == 0 || start == 1 ? kRowsToJudge : 10 * kRowsToJudge)) return false;
  for (Index row = 1; row < rows; ++row) {
    if (cells.at(row) != start + static_cast<double>(row)) return false;
  }
  return true;
}

/// What the first rows of a column of whole numbers look like; all 0 for any other column.
struct WholeNumbers {
  double distinct = 0;  // as a share of the rows
  double rising = 0;    // the share of steps that go up
  double low = 0;
  double high = 0;
};

WholeNumbers describe_whole_numbers(const Cells& cells, Index rows) {
  const Index count = std::min(rows, kRowsLookedAt);
  std::vector<double> values;
  Index rising = 0;
  for (Index row = 0; row < count; ++row) {
    const double value = cells.at(row);
    if (std::isnan(value)) continue;
    if (!is_whole(value)) return {};
    rising += !values.empty() && value > values.back() ? 1 : 0;
    values.push_back(value);
  }
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return {static_cast<double>(values.size()) / static_cast<double>(count),
          static_cast<double>(rising) / static_cast<double>(count - 1), values.front(),
          values.back()};
}

/// Whether it names many things, each in a few rows, as a patient's number does over visits.
bool is_repeated_identifier(const Column& column, Index rows) {
  constexpr Index kLeastThings = 10;
  constexpr Index kMostRowsToEach = 10;
  // The name comes second, since one fraction rules most columns out more cheaply.
  if (rows < kRowsToJudge || !is_whole(column.cells.at(0)) || !is_identifier_name(column.name)) {
    return false;
  }
  const auto seen = static_cast<double>(std::min(rows, kRowsLookedAt));
  const auto things = std::llround(describe_whole_numbers(column.cells, rows).distinct * seen);
  return things >= kLeastThings && static_cast<double>(things * kMostRowsToEach) >= seen;
}

const char* numeric_identifier_kind(const Column& column, Index rows) {
  if (!starts_like_identifier(column.cells, rows)) return nullptr;
  if (counts_rows(column.cells, rows)) return "row number";
  const bool unnamed_first = column.file_column == 0 && column.name == default_name(0);
  const NameHint hint = hint_of_name(column.name);
  if (hint == NameHint::none && !unnamed_first) return nullptr;
  const WholeNumbers numbers = describe_whole_numbers(column.cells, rows);
  if (numbers.distinct < 0.9) return nullptr;
  if (hint == NameHint::strong) return "identifier";
  if (rows < kRowsToJudge) return nullptr;
  const bool shuffled_rows =
      numbers.distinct == 1 && numbers.low >= 0 && numbers.high <= 1.5 * static_cast<double>(rows);
  if (shuffled_rows || (hint == NameHint::weak && numbers.rising == 1)) return "row number";
  const bool serial =
      unnamed_first && numbers.low >= 1e3 && numbers.high >= 1e5 && numbers.rising >= 0.7;
  return serial ? "identifier" : nullptr;
}

const char* nominal_identifier_kind(const Column& column, Index rows) {
  const Index levels = size_of(column.levels);
  if (levels < kRowsToJudgeByName) return nullptr;
  Index present = 0;
  for (Index row = 0; row < rows && present < 2 * levels; ++row) {
    present += std::isnan(column.cells.at(row)) ? 0 : 1;
  }
  const bool scattered = levels >= kRowsToJudge && present < 2 * levels;
  if (!scattered && (levels < present || hint_of_name(column.name) == NameHint::none))
    return nullptr;
  Index spaces = 0;
  for (const std::string& level : column.levels) {
    spaces += std::count(level.begin(), level.end(), ' ');
  }
  return spaces >= 2 * levels ? "text" : "identifier";
}

}  // namespace

std::vector<std::string> words_of_name(std::string_view name) {
  std::vector<std::string> words;
  char previous = ' ';
  const auto lower = [](char c) { return c >= 'a' && c <= 'z'; };
  const auto upper = [](char c) { return c >= 'A' && c <= 'Z'; };
  const auto parts = [](char c) {
    return c == ' ' || c == '_' || c == '.' || c == '-' || c == ':';
  };
  for (const char c : name) {
    if (!parts(c)) {
      if (parts(previous) || (lower(previous) && upper(c))) words.emplace_back();
      words.back() += c;
    }
    previous = c;
  }
  for (std::string& word : words) word = fold_case(word);
  return words;
}

const char* identifier_kind(const Column& column, Index rows) {
  if (column.dated) return nullptr;
  if (is_frame_index_name(column.name)) return "row number";
  if (rows < kRowsToJudgeByName || column.type == FeatureType::ordinal) return nullptr;
  const char* kind = column.type == FeatureType::numeric ? numeric_identifier_kind(column, rows)
                                                         : nominal_identifier_kind(column, rows);
  return kind == nullptr && is_repeated_identifier(column, rows) ? "identifier" : kind;
}

bool name_may_mean_identifier(const Column& column) {
  return !column.dated && (column.file_column == 0 || hint_of_name(column.name) != NameHint::none);
}

bool is_frame_index_name(std::string_view name) {
  return name.size() > 4 && name.substr(0, 2) == "__" && name.substr(name.size() - 2) == "__" &&
         name.find("index") != std::string_view::npos;
}

bool is_identifier_name(std::string_view name) {
  // No word that gives a hint is so short, and this spares x1, x2, ... the search for their words.
  const bool numbered = name.find_first_not_of("0123456789", 1) == std::string_view::npos;
  return !numbered && hint_of_name(name) == NameHint::strong;
}

std::string repeated_identifier_warning(const Table& table, const std::vector<bool>& typed) {
  std::vector<std::string> names;
  for (Index j = 0; j < size_of(table.columns); ++j) {
    const Column& column = table.columns[j];
    if (typed[j] || column.dated || !column.left_out.empty() || table.rows < kRowsToJudge ||
        !is_whole(column.cells.at(0)) || !is_identifier_name(column.name)) {
      continue;
    }
    // Two or three values are categories, whatever their name.
    const auto seen = static_cast<double>(std::min(table.rows, kRowsLookedAt));
    if (describe_whole_numbers(column.cells, table.rows).distinct * seen < 3.5) continue;
    names.push_back(in_quotes(column.name));
  }
  if (names.empty()) return {};
  return concat("named as identifiers, but kept since their values repeat: ", some_of(names), " (",
                option_flag("ignore"), " leaves one out)");
}

void LabelSpread::add_number(double value, Index value_rows) {
  rows += value_rows;
  ++values;
  single += value_rows == 1 ? 1 : 0;
  fractions = fractions || !is_whole(value);
}

void LabelSpread::add_word(Index value_rows) {
  add_number(0, value_rows);
  ++words;
}

LabelLook look_of_label(const LabelSpread& spread) {
  const bool many = spread.values > kRowsToJudge;
  if (spread.words > 0) {
    return many && 10 * spread.single >= 9 * spread.rows ? LabelLook::identifier
                                                         : LabelLook::classes;
  }
  const bool continuous = spread.fractions
                              ? many || (spread.values > 2 && 2 * spread.values > spread.rows)
                              : many && 3 * spread.single >= spread.values;
  return continuous ? LabelLook::continuous : LabelLook::classes;
}

LabelLook look_of_label(const std::vector<std::string>& classes, const Indices& sizes) {
  LabelSpread spread;
  for (std::size_t i = 0; i < classes.size(); ++i) {
    const auto number = parse_number(classes[i]);
    number ? spread.add_number(*number, sizes[i]) : spread.add_word(sizes[i]);
  }
  return look_of_label(spread);
}

}  // namespace gbfrs
