// The pieces that reports in text and CSV are made of. Whatever a user's text holds, it stays text.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/index.h"
#include "data/fields/fields.h"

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
/// Rounded to this many significant digits; "-" for NaN.
std::string significant(double value, int digits);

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

/// Cells with their titles. A release adds its columns at the end, so that none moves.
struct CsvRow {
  void add(const char* title, std::string cell) {
    titles.emplace_back(title);
    cells.push_back(std::move(cell));
  }

  /// The fields that came with the releases from `first` on, up to `last` if that is given.
  template <class Record>
  void add(const Fields<Record>& fields, const Record& record, Release first,
           std::optional<Release> last = {}) {
    for (const Field<Record>& field : fields) {
      if (field.since < first || (last && field.since > *last)) continue;
      add(field.name, csv_number(field.get(record)));
    }
  }

  Texts titles;
  Texts cells;
};

}  // namespace gbfrs::report
