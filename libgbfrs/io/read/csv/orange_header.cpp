#include "io/read/csv/orange_header.h"

#include <algorithm>
#include <utility>

namespace gbfrs {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool is_orange_type(std::string_view text) {
  return is_among(text, {"c", "d", "s", "t", "continuous", "discrete", "string", "time", "text",
                         "numeric", "categorical"});
}

/// In place of "d", a type may list the levels.
bool is_list_of_levels(std::string_view text) { return text.find(' ') != std::string_view::npos; }

/// The words of a cell of flags, without the notes of the form key=value. A backslash makes a
/// space part of its word.
std::vector<std::string_view> orange_flags(std::string_view text) {
  std::vector<std::string_view> flags;
  while (!(text = trim_cell(text)).empty()) {
    std::size_t end = text.find(' ');
    while (end != std::string_view::npos && text[end - 1] == '\\') end = text.find(' ', end + 1);
    const std::string_view word = text.substr(0, end);
    if (word.find('=') == std::string_view::npos) flags.push_back(word);
    text.remove_prefix(word.size());
  }
  return flags;
}

bool is_row_of_flags(const CsvRecord& record) {
  bool telling = false;  // single letters in every cell may be data
  for (const CsvField& field : record.fields) {
    telling = telling || field.text.size() != 1;
    for (const std::string_view flag : orange_flags(field.text)) {
      if (!is_among(flag, {"class", "meta", "ignore", "weight", "c", "m", "i", "w"})) return false;
    }
  }
  return telling;
}

}  // namespace

Index orange_header_rows(const CsvHead& head) {
  if (head.size() < 4 || head[0].shape.fields < head.usual() || head[1].shape.fields < 2) return 0;
  bool typed = false;
  bool spelled_out = false;
  for (Index j = 0; j < head[1].shape.fields; ++j) {
    const std::string_view type = head[1].fields[j].text;
    if (!type.empty() && !is_orange_type(type) && !is_list_of_levels(type)) return 0;
    typed = typed || is_orange_type(type);
    spelled_out = spelled_out || (is_among(type, {"continuous", "discrete"}) && !head.recurs(1, j));
  }
  const bool flagged = is_row_of_flags(head[2]);
  if (flagged && (typed || head[2].raw.find("class") != std::string_view::npos)) return 3;
  const bool blank_flags = head[2].line == head[1].line + 2 && head[3].line == head[2].line + 1;
  return spelled_out || (typed && blank_flags) ? 2 : 0;
}

void heed_orange_header(const CsvHead& head, Index rows, FileShape& file) {
  bool weighted = false;
  for (Index j = 0; j < size_of(file.columns); ++j) {
    ColumnShape& column = file.columns[j];
    const auto cell = [&](Index i) {
      return i < rows && j < head[i].shape.fields ? head[i].fields[j].text : std::string_view();
    };
    if (is_among(cell(1), {"d", "discrete", "categorical"}) || is_list_of_levels(cell(1))) {
      column.declared = Declared::categories;
      column.spelled = true;
    }
    if (is_among(cell(1), {"s", "string", "text"})) column.left_out = "ignored";
    for (const std::string_view flag : orange_flags(cell(2))) {
      if (flag[0] == 'w' && !std::exchange(weighted, true)) {
        column.role = find_row_role("weights");
      } else if (flag[0] == 'c' && file.usual_label < 0) {
        file.usual_label = j;
        column.left_out.clear();
      } else {
        column.left_out = "ignored";
      }
    }
  }
  file.missing_marks = {"~", "."};
}

}  // namespace gbfrs
