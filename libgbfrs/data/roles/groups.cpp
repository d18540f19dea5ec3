#include "data/roles/groups.h"

#include <algorithm>
#include <charconv>
#include <cstring>

#include "base/error.h"
#include "base/random.h"
#include "data/names.h"
#include "data/roles/cell_text.h"

namespace gbfrs {
namespace {

// Summaries keep these hashes, so they are the same on every platform and in every version.

std::uint64_t group_of_bits(std::uint64_t bits) {
  return std::max(Random(bits, 0).next(), kNoGroup + 1);
}

std::uint64_t group_of_number(double number) {
  if (std::isnan(number)) return kNoGroup;
  number += 0.0;  // turns -0 into 0
  std::uint64_t bits = 0;
  std::memcpy(&bits, &number, sizeof bits);
  return group_of_bits(bits);
}

/// Whether a text is a whole number that the double `number` has rounded.
bool has_lost_digits(std::string_view text, double number) {
  if (std::abs(number) < 0x1p53 || text.find_first_of(".eE") != std::string_view::npos)
    return false;
  std::int64_t whole = 0;
  const bool fits =
      std::from_chars(text.data(), text.data() + text.size(), whole).ec == std::errc();
  return !fits || std::abs(number) >= 0x1p63 || whole != static_cast<std::int64_t>(number);
}

std::uint64_t group_of_text(std::string_view text) {
  text = trim_cell(text);
  if (text.empty()) return kNoGroup;
  if (const auto number = parse_number(text); number && !has_lost_digits(text, *number)) {
    return group_of_number(*number);
  }
  std::uint64_t bits = text.size();
  for (const char c : text) bits = Random::mix(bits ^ static_cast<unsigned char>(c));
  return group_of_bits(bits);
}

}  // namespace

void take_groups(const Column& column, Table& table) {
  std::vector<std::uint64_t> of_level;
  of_level.reserve(column.levels.size());
  for (const std::string& level : column.levels) of_level.push_back(group_of_text(level));
  std::vector<std::uint64_t> groups(table.rows);
  for (Index row = 0; row < table.rows; ++row) {
    const double cell = column.cells.at(row);
    const bool level = column.type != FeatureType::numeric && !std::isnan(cell);
    groups[row] = level ? of_level[static_cast<Index>(cell)] : group_of_number(cell);
  }
  table.groups = std::move(groups);
}

void check_groups(const Table& table) {
  for (Index row = 0; row < size_of(table.groups); ++row) {
    if (table.groups[row] != kNoGroup || !table.usable(row)) continue;
    fail(Fault::data, "the group of ", row_place(table, row),
         " is missing; every row needs one, so give it a group of its own or leave the row out");
  }
}

}  // namespace gbfrs
