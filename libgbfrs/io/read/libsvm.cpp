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
  auto value = parse_cell_number(text, '.');
  if (!value && !text.empty() && is_missing_mark(text)) value = kMissing;
  if (!value) return std::nullopt;
  const bool huge = error != std::errc() || index > static_cast<std::uint64_t>(kMaxSparseIndex);
  return LibsvmCell{huge ? kMaxSparseIndex + 1 : static_cast<Index>(index), *value, item};
}

/// SVMlight's items that are no features.
bool is_query_id(std::string_view item) {
  return item.substr(0, 4) == "qid:" || item.substr(0, 4) == "sid:" || item.substr(0, 5) == "cost:";
}

/// Whether a row starts with something like 1:0.5 that cannot be its first feature.
bool starts_with_weight(std::string_view content) {
  const std::string_view first = take_libsvm_item(content);
  if (first.find(':') == std::string_view::npos || is_query_id(first)) return false;
  const std::string_view second = take_libsvm_item(content);
  const auto cell = parse_libsvm_item(first);
  const auto next = parse_libsvm_item(second);
  return !cell || is_query_id(second) || (next && next->index <= cell->index);
}

void read_libsvm_cells(std::string_view rest, LibsvmRow& row) {
  row.cells.clear();
  while (!rest.empty()) {
    const std::string_view item = take_libsvm_item(rest);
    check_cell_limit(item.size(), row.line);
    if (is_query_id(item)) continue;
    const auto cell = parse_libsvm_item(item);
    if (!cell) {
      fail(Fault::data, "line ", row.line, " has ", in_quotes(item),
           " where LIBSVM has index:number. If the file is not LIBSVM, give ",
           option_flag("input_format", "csv"));
    }
    if (cell->index > kMaxSparseIndex) {
      fail(Fault::data, "line ", row.line, " has ", in_quotes(item),
           ", whose index is beyond the limit of ", kMaxSparseIndex);
    }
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

LibsvmRows::LibsvmRows(TextSource& source) : source_(source) {
  for (std::size_t size = 0; size < kMaxCellBytes;) {
    const std::string_view line = source.peek(size + 1).substr(size);
    if (line.empty()) break;
    size += line.size();
    std::string_view content = libsvm_content(line);
    weighted_ = weighted_ || starts_with_weight(content);
    label_sets_ = label_sets_ || take_libsvm_item(content).find(',') != std::string_view::npos;
  }
}

bool LibsvmRows::next(LibsvmRow& row) {
  for (std::string_view line; !(line = source_.next_line()).empty();) {
    const std::string_view whole = libsvm_content(line);
    if (whole.empty()) continue;
    row.line = source_.line() - 1;
    row.line_end = line.substr(line.find_last_not_of("\r\n") + 1);
    line.remove_suffix(row.line_end.size());
    row.comment = line.substr(std::min(line.find('#'), line.size()));
    std::string_view rest = whole;
    row.label = take_libsvm_item(rest);
    row.weight.reset();
    check_cell_limit(row.label.size(), row.line);
    if (const std::size_t colon = row.label.find(':'); colon != std::string_view::npos) {
      if (weighted_) row.weight = parse_cell_number(row.label.substr(colon + 1), '.');
      row.label = row.label.substr(0, row.weight ? colon : 0);
      if (!row.weight) rest = whole;
    }
    while (is_query_id(rest)) take_libsvm_item(rest);
    row.lead = trim_cell(whole.substr(0, whole.size() - rest.size()));
    read_libsvm_cells(rest, row);
    return true;
  }
  return false;
}

Index index_in_name(std::string_view name) {
  Index index = -1;
  if (!name.empty()) std::from_chars(name.data() + 1, name.data() + name.size(), index);
  return name == concat('x', index) ? index : -1;
}

}  // namespace gbfrs
