#include "io/read/libsvm.h"

#include <algorithm>
#include <charconv>

#include "base/error.h"
#include "data/names.h"
#include "io/read/formats.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

/// A line without its comment.
std::string_view libsvm_content(std::string_view line) {
  const std::string_view text = trim_cell(line.substr(0, line.find('#')));
  return text.substr(0, 3) == "```" ? std::string_view() : text;
}

std::string_view take_libsvm_item(std::string_view& rest) {
  const auto blank = [](char c) { return c == ' ' || c == '\t'; };
  const auto end = std::find_if(rest.begin(), rest.end(), blank);
  const std::string_view item = rest.substr(0, end - rest.begin());
  rest.remove_prefix(std::find_if_not(end, rest.end(), blank) - rest.begin());
  return item;
}

std::optional<LibsvmCell> parse_libsvm_item(std::string_view item) {
  std::uint64_t index = 0;
  const char* end = item.data() + item.size();
  const auto [colon, error] = std::from_chars(item.data(), end, index);
  if (colon == item.data() || colon == end || *colon != ':') return std::nullopt;
  const std::string_view text = item.substr(colon + 1 - item.data());
  const bool missing = !text.empty() && is_missing_mark(text);
  const auto value = missing ? kMissing : parse_cell_number(text, '.');
  if (!value) return std::nullopt;
  const bool huge = error != std::errc() || index > static_cast<std::uint64_t>(kMaxColumns);
  return LibsvmCell{huge ? kMaxColumns + 1 : static_cast<Index>(index), *value, item};
}

bool is_query_id(std::string_view item) { return item.substr(0, 4) == "qid:"; }

void read_libsvm_cells(std::string_view rest, LibsvmRow& row) {
  row.cells.clear();
  while (!rest.empty()) {
    const std::string_view item = take_libsvm_item(rest);
    check_cell_limit(item.size(), row.line);
    if (is_query_id(item)) continue;
    const auto cell = parse_libsvm_item(item);
    if (!cell) {
      fail(Fault::data, "line ", row.line, " has ", in_quotes(item),
           " where LIBSVM has index:number. ",
           "If the file is not LIBSVM, give --input-format csv");
    }
    check_column_limit(cell->index, row.line);
    row.cells.push_back(*cell);
  }
  const auto unordered = [](const LibsvmCell& a, const LibsvmCell& b) {
    return a.index >= b.index;
  };
  if (std::adjacent_find(row.cells.begin(), row.cells.end(), unordered) == row.cells.end()) return;
  std::sort(row.cells.begin(), row.cells.end(), [](auto& a, auto& b) { return a.index < b.index; });
  const auto repeat = std::adjacent_find(row.cells.begin(), row.cells.end(), unordered);
  if (repeat != row.cells.end()) {
    fail(Fault::data, "line ", row.line, " has the index ", repeat->index, " twice");
  }
}

}  // namespace

bool looks_like_libsvm(TextSource& source) {
  // The first line with more than a label decides.
  for (std::size_t size = 0; size < kMaxCellBytes;) {
    const std::string_view line = source.peek(size + 1).substr(size);
    if (line.empty()) break;
    size += line.size();
    std::string_view rest = libsvm_content(line);
    if (rest.empty()) continue;
    const std::string_view first = take_libsvm_item(rest);
    if (parse_libsvm_item(first) && rest.empty()) return true;
    if (rest.empty() &&
        (first.find(',') != std::string_view::npos || !parse_cell_number(first, '.')))
      break;
    if (rest.empty()) continue;
    // A date and a time of day are no label and item.
    if (parse_date(first, DateOrder::dmy) || parse_date(first, DateOrder::mdy)) break;
    const std::string_view second = take_libsvm_item(rest);
    if (!is_query_id(second) && !parse_libsvm_item(second)) break;
    return rest.empty() || take_libsvm_item(rest).find(':') != std::string_view::npos;
  }
  return false;
}

bool read_libsvm_row(TextSource& source, LibsvmRow& row) {
  for (std::string_view line; !(line = source.next_line()).empty();) {
    std::string_view rest = libsvm_content(line);
    if (rest.empty()) continue;
    row.line = source.line() - 1;
    row.line_end = line.substr(line.find_last_not_of("\r\n") + 1);
    const std::string_view whole = rest;
    row.label = take_libsvm_item(rest);
    check_cell_limit(row.label.size(), row.line);
    if (row.label.find(':') != std::string_view::npos) row.label = {};
    if (row.label.find(',') != std::string_view::npos) {
      fail(Fault::data, "line ", row.line, " has the labels ", in_quotes(row.label),
           ", but a LIBSVM row can have only one");
    }
    read_libsvm_cells(row.label.empty() ? whole : rest, row);
    return true;
  }
  return false;
}

RawTable read_libsvm(TextSource& source, const ForEach& for_each) {
  // Column 0 is the label and column 1 is index 0, which most files lack.
  RawTable table;
  RawColumn label;
  label.name = kLibsvmLabelName;
  SparseCells sparse;
  Index highest = -1;
  bool from_zero = false;
  for (LibsvmRow row; read_libsvm_row(source, row); table.lines.push_back(row.line)) {
    label.cells.push_back(is_missing_mark(row.label) ? kMissing
                                                     : text_cell(label.texts.add(row.label)));
    for (const LibsvmCell& cell : row.cells) {
      sparse.add(size_of(table.lines), cell.index + 1, cell.value);
      highest = std::max(highest, cell.index);
      from_zero = from_zero || cell.index == 0;
    }
    SparseCells::check_size(size_of(label.cells), highest, row.line);
  }
  table.columns.resize(highest + 2);
  table.columns[0] = std::move(label);
  for (Index index = 0; index <= highest; ++index)
    table.columns[index + 1].name = concat('x', index);
  sparse.write(table, std::vector<double>(table.columns.size()), for_each);
  if (!from_zero && highest > 0) table.columns.erase(table.columns.begin() + 1);
  return table;
}

}  // namespace gbfrs
