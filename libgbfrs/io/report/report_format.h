// The pieces that reports are made of. Whatever a user's text holds, it stays text in each format.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/options.h"

namespace gbfrs::report {

using Texts = std::vector<std::string>;

/// write(item) for each item.
template <class Items, class Write>
Texts each(const Items& items, const Write& write) {
  Texts texts;
  texts.reserve(items.size());
  for (const auto& item : items) texts.push_back(write(item));
  return texts;
}

// ---- Text

/// With escapes such as \n and \u001b for whatever would move a terminal's cursor or reorder text.
std::string printable(std::string_view text);
/// With this many decimals; "-" for NaN.
std::string decimals(double value, int places);

/// Aligned columns. A column whose title is empty is not shown.
class TextTable {
 public:
  /// `sides` has an 'l' or an 'r' for each column.
  TextTable(Texts titles, std::string_view sides) : sides_(sides) { add(std::move(titles)); }
  void add(Texts cells);
  std::string text() const;

 private:
  std::string sides_;
  std::vector<Texts> rows_;
};

// ---- CSV

/// Quoted where needed, and with an apostrophe before what a spreadsheet would take for a formula.
std::string csv_text(std::string_view text);
/// Empty for NaN.
std::string csv_number(double value);
std::string csv_line(const Texts& cells);

// ---- JSON, written as text: the trees of nlohmann-json allocate as they are destroyed, which ends
// the process when memory has run out.

/// Keys, each with its value as JSON.
using JsonMembers = std::vector<std::pair<const char*, std::string>>;

std::string json_text(std::string_view text);
/// null for NaN.
std::string json_number(double value);
/// An array or object on one line.
std::string json_array(const Texts& values);
std::string json_object(const JsonMembers& members);
/// An array with a line for each value, as a member of a document.
std::string json_lines(const Texts& values);
/// The options that bear on a result: all but `threads` and those of `skipped_group`.
std::string json_options(const Options& options, std::string_view skipped_group = "");
/// An object with "format_version" first, and a line for each member.
std::string json_document(const JsonMembers& members);

}  // namespace gbfrs::report
