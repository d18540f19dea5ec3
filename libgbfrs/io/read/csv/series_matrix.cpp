#include "io/read/csv/series_matrix.h"

#include <algorithm>
#include <map>

#include "base/error.h"
#include "io/read/formats.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

/// GEO quotes its cells, but does not escape the quotes within them.
std::vector<std::string_view> cells_of_series_line(std::string_view line) {
  std::vector<std::string_view> cells;
  for (line = trim_cell(line); !line.empty();) {
    std::string_view cell = line.substr(0, line.find('\t'));
    line.remove_prefix(std::min(cell.size() + 1, line.size()));
    if (cell.size() > 1 && cell.front() == '"' && cell.back() == '"') {
      cell = cell.substr(1, cell.size() - 2);
    }
    cells.push_back(trim_cell(cell));
  }
  return cells;
}

class SampleColumns {
 public:
  SampleColumns(SideTable& table, Index line) : table_(table), line_(line) {}

  /// Cell 0 names the line, and cell i is of sample i - 1.
  void add_line(const std::vector<std::string_view>& cells) {
    const std::string_view kind = cells[0];
    const bool characteristics = kind.substr(0, 23) == "!Sample_characteristics";
    const std::string_view channel = characteristics ? kind.substr(23) : "";
    for (Index i = 1; i < std::min(size_of(cells), table_.rows.rows() + 1); ++i) {
      const std::size_t colon = cells[i].find(':');
      if (!characteristics) {
        set(kind.substr(kind.find('_') + 1), "", i - 1, cells[i], "description");
      } else if (colon == std::string_view::npos || colon == 0) {
        set("characteristics", channel, i - 1, cells[i], "");
      } else {
        // A sample that lacks a characteristic has its others on other lines, so the key decides.
        set(trim_cell(cells[i].substr(0, colon)), channel, i - 1,
            trim_cell(cells[i].substr(colon + 1)), "");
      }
    }
  }

  /// Each channel of a key has a column, and so has each further value that one sample gives it.
  void set(std::string_view key, std::string_view channel, Index sample, std::string_view text,
           const char* left_out) {
    if (is_missing_mark(text) && names_.size() > 0) return;
    Indices& columns = columns_of_key_[concat(key, '\t', channel)];
    const auto is_free = [&](Index j) {
      return text_in_cell(table_.rows.columns[j].cells[sample]) < 0;
    };
    auto found = std::find_if(columns.begin(), columns.end(), is_free);
    if (found == columns.end()) {
      const bool other_channel = columns.empty() && names_.find(key) >= 0 && channel != "_ch1";
      found =
          columns.insert(found, add_column(concat(key, other_channel ? channel : ""), left_out));
    }
    RawColumn& column = table_.rows.columns[*found];
    column.cells[sample] = text_cell(column.texts.add(text));
  }

 private:
  Index add_column(const std::string& stem, const char* left_out) {
    constexpr Index kMostCharacteristics = 2000;
    if (names_.size() >= kMostCharacteristics) {
      fail(Fault::data, "the series matrix has more than ", kMostCharacteristics,
           " characteristics before line ", line_);
    }
    ColumnShape& shape = table_.shape.columns.emplace_back();
    shape.name = stem;
    for (Index n = 2; names_.find(shape.name) >= 0; ++n) shape.name = concat(stem, '_', n);
    shape.left_out = left_out;
    table_.rows.columns.emplace_back().cells.fill_up_to(table_.rows.rows(), kMissing);
    return names_.add(shape.name);
  }

  SideTable& table_;
  Index line_;
  std::map<std::string, Indices> columns_of_key_;
  Dictionary names_;
};

}  // namespace

bool looks_like_series_matrix(TextSource& source) {
  const std::string_view start = trim_cell(source.peek(64));
  return start.substr(0, 8) == "!Series_" || start.substr(0, 8) == "!Sample_" ||
         start.substr(0, 8) == "!series_";
}

SeriesHead read_series_head(TextSource& source) {
  SeriesHead head;
  for (std::string_view line; trim_cell(line) != "!series_matrix_table_begin";) {
    line = source.next_line();
    if (line.empty() || head.text.size() > kMaxRowBytes) {
      fail(Fault::data, "the GEO series matrix has no line !series_matrix_table_begin");
    }
    head.text += line;
  }
  const auto names = cells_of_series_line(source.peek(1));
  if (names.size() < 2) {
    fail(Fault::data, "line ", source.line(), " of the GEO series matrix names no samples");
  }
  check_column_limit(size_of(names), source.line());
  head.samples.title = "the GEO series matrix";
  head.samples.guess_by_place = false;
  head.samples.rows.lines.assign(names.size() - 1, source.line());
  SampleColumns columns(head.samples, source.line());
  for (Index i = 1; i < size_of(names); ++i)
    columns.set("ID_REF", "", i - 1, names[i], "identifier");
  for (std::string_view rest = head.text; !rest.empty();) {
    const std::string_view line = rest.substr(0, after_line(rest, 0));
    rest.remove_prefix(line.size());
    for (const std::string_view kind :
         {"!Sample_characteristics", "!Sample_title", "!Sample_source_name"}) {
      if (line.substr(0, kind.size()) == kind) columns.add_line(cells_of_series_line(line));
    }
  }
  return head;
}

}  // namespace gbfrs
