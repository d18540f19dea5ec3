#include "data/names.h"

#include <algorithm>
#include <numeric>

#include "base/error.h"
#include "base/unicode.h"

namespace gbfrs {
namespace {

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }

/// Whether `text` fits a pattern in which * is any run of characters and ? is any one.
bool fits_pattern(std::string_view pattern, std::string_view text) {
  const auto after_character = [text](std::size_t at) {
    for (++at; at < text.size() && continues_character(text[at]);) ++at;
    return at;
  };
  std::size_t p = 0;
  std::size_t after_star = 0;
  std::size_t star_reach = 0;
  for (std::size_t t = 0; t < text.size();) {
    if (p < pattern.size() && pattern[p] == '*') {
      after_star = ++p;
      star_reach = t;
    } else if (p < pattern.size() && (pattern[p] == '?' || pattern[p] == text[t])) {
      t = pattern[p++] == '?' ? after_character(t) : t + 1;
    } else if (after_star > 0) {
      p = after_star;
      t = star_reach = after_character(star_reach);
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', p) == std::string_view::npos;
}

/// Levenshtein's distance.
std::size_t edit_distance(std::string_view a, std::string_view b, std::vector<std::size_t>& row) {
  row.resize(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (c == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string default_name(Index place) { return concat('x', place + 1); }

std::vector<std::string> names_of_columns(const std::vector<Column>& columns) {
  std::vector<std::string> names;
  names.reserve(columns.size());
  for (const Column& column : columns) names.push_back(column.name);
  return names;
}

void make_names_unique(std::vector<std::string>& names, std::vector<std::string>& warnings) {
  Dictionary taken;
  taken.reserve(names.size());
  Indices pending;  // these wait, so that no made-up name takes one that a later column has
  std::vector<std::string> repaired;
  for (Index i = 0; i < size_of(names); ++i) {
    if (repair_utf8(names[i])) repaired.push_back(in_quotes(names[i]));
    const Index before = taken.size();
    if (names[i].empty() || taken.add(names[i]) < before) pending.push_back(i);
  }
  Indices last_suffix(pending.empty() ? 0 : names.size(), 1);
  std::vector<std::string> renamed;
  for (const Index i : pending) {
    const std::string stem = names[i].empty() ? default_name(i) : names[i];
    std::string name = stem;
    const Code first = taken.find(stem);
    while (taken.find(name) >= 0) name = concat(stem, '_', ++last_suffix[first]);
    if (!names[i].empty()) renamed.push_back(in_quotes(name));
    taken.add(name);
    names[i] = std::move(name);
  }
  if (!repaired.empty()) {
    warnings.push_back("names that are not UTF-8 were read as Windows-1252: " + some_of(repaired));
  }
  if (!renamed.empty()) warnings.push_back("repeated column names became " + some_of(renamed));
}

NameIndex::NameIndex(const std::vector<std::string>& names) {
  exact_.reserve(names.size());
  folded_.reserve(names.size());
  for (const std::string& name : names) {
    const Code folded = folded_.add(fold_case(name));
    columns_of_folded_.resize(folded_.size());
    columns_of_folded_[folded].push_back(exact_.add(name));
  }
}

Indices NameIndex::spelled(std::string_view name) const {
  if (const Code column = exact_.find(name); column >= 0) return {column};
  const Code folded = folded_.find(fold_case(name));
  return folded < 0 ? Indices() : columns_of_folded_[folded];
}

Index NameIndex::one(std::string_view name, const char* option) const {
  const Indices found = spelled(name);
  if (found.size() == 1) return found[0];
  const auto list = [this](const Indices& columns) {
    std::vector<std::string> names;
    for (const Index column : columns) names.push_back(in_quotes(exact_.texts()[column]));
    return some_of(names);
  };
  if (!found.empty()) {
    fail(Fault::option, option_flag(option), ": ", in_quotes(name), " could be any of ",
         list(found), "; give its exact letter case");
  }
  const Index closest = nearest(name);
  fail(Fault::option, option_flag(option), ": there is no column ", in_quotes(name),
       closest < 0 ? "; the columns are " + list(first_indices(exact_.size()))
                   : concat("; did you mean ", list({closest}), "?"));
}

Indices NameIndex::matching(std::string_view pattern) const {
  Indices found;
  for (Index column = 0; column < exact_.size(); ++column) {
    if (fits_pattern(pattern, exact_.texts()[column])) found.push_back(column);
  }
  if (!found.empty()) return found;
  const std::string folded = fold_case(pattern);
  for (Index i = 0; i < folded_.size(); ++i) {
    if (!fits_pattern(folded, folded_.texts()[i])) continue;
    found.insert(found.end(), columns_of_folded_[i].begin(), columns_of_folded_[i].end());
  }
  return found;
}

std::pair<std::string, Index> NameIndex::joined_items(const std::vector<std::string>& items,
                                                      Index first) const {
  constexpr Index kMostCommas = 8;
  std::string name = items[first];
  if (!spelled(name).empty()) return {name, 1};
  for (Index next = first + 1; next < size_of(items) && next - first <= kMostCommas; ++next) {
    name += concat(',', items[next]);
    if (!spelled(name).empty()) return {name, next - first + 1};
  }
  return {items[first], 1};
}

Indices NameIndex::listed(const Options& options, const char* option) const {
  Indices columns;
  std::vector<bool> seen(exact_.size());
  const std::vector<std::string> items = options.list(option);
  for (Index i = 0; i < size_of(items);) {
    const auto [item, parts] = joined_items(items, i);
    i += parts;
    // "a, b" means a and b, unless a name does start with a space.
    std::string_view name = item;
    if (exact_.find(name) < 0)
      name.remove_prefix(std::min(name.find_first_not_of(' '), name.size()));
    if (name.empty()) continue;
    Indices found;
    if (name.find_first_of("*?") != std::string_view::npos && spelled(name).empty()) {
      found = matching(name);
    }
    if (found.empty()) found.push_back(one(name, option));
    for (const Index column : found) {
      if (!seen[column]) columns.push_back(column);
      seen[column] = true;
    }
  }
  return columns;
}

Index NameIndex::nearest(std::string_view name) const {
  constexpr std::size_t kCompared = 48;
  const std::string wanted = fold_case(name).substr(0, kCompared);
  std::vector<std::size_t> row;
  Index best = -1;
  double best_share = 0.7;  // of the longer name's letters that must change
  for (Index i = 0; i < folded_.size(); ++i) {
    const auto other = std::string_view(folded_.texts()[i]).substr(0, kCompared);
    const double share =
        static_cast<double>(edit_distance(wanted, other, row)) /
        static_cast<double>(std::max({wanted.size(), other.size(), std::size_t{1}}));
    if (share < best_share) {
      best_share = share;
      best = columns_of_folded_[i][0];
    }
  }
  return best;
}

std::string in_quotes(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 60);
  while (length > 0 && length < text.size() && continues_character(text[length])) --length;
  std::string shown;
  append_repaired(text.substr(0, length), shown);
  std::replace_if(
      shown.begin(), shown.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return concat('\'', shown, length < text.size() ? "...'" : "'");
}

std::string some_of(const std::vector<std::string>& items, Index shown) {
  if (size_of(items) <= shown) return join(items, ", ");
  return concat(join({items.begin(), items.begin() + shown}, ", "), " and ", size_of(items) - shown,
                " more");
}

std::string counted(Index count, std::string_view noun) {
  return concat(count, ' ', noun, count == 1 ? "" : "s");
}

std::string row_place(const Table& table, Index row) {
  if (table.lines.empty()) return concat("row ", table.first_row + row + 1);
  return concat("row ", table.first_row + row + 1, " (line ", table.lines[row], ")");
}

std::string role_cell_place(const Table& table, Index row, const Column& column) {
  const std::string place =
      table.lines.empty() ? row_place(table, row) : concat("line ", table.lines[row]);
  return column.name.empty() ? place : concat(place, ", column ", in_quotes(column.name));
}

std::string column_place(const Table& table, Index column) {
  const Column& found = table.columns[column];
  return concat("column ", std::max(found.file_column, table.index_of(column)) + 1, " (",
                in_quotes(found.name), ")");
}

}  // namespace gbfrs
