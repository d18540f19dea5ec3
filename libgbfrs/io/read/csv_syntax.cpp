#include "io/read/csv_syntax.h"

#include <algorithm>
#include <cstring>

#include "base/error.h"
#include "base/unicode.h"
#include "data/names.h"
#include "io/read/cell_text.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

std::string_view span_of(const char* begin, const char* end) {
  return {begin, static_cast<std::size_t>(end - begin)};
}

const char* find_quote(const char* begin, const char* end) {
  return static_cast<const char*>(std::memchr(begin, '"', end - begin));
}

}  // namespace

std::string CsvField::value() const {
  if (form != Form::doubled_quotes) return std::string(text);
  std::string plain;
  for (std::size_t i = 0; i < text.size(); i += text[i] == '"' ? 2 : 1) plain += text[i];
  return plain;
}

bool RowShape::is_row(Index width, Index line) const {
  if (filled == 0) return false;
  if (fields >= width && filled <= width) return true;
  if (is_comment()) return false;
  fail(Fault::data, "line ", line, " has ", counted(fields, "cell"), ", but the table has ",
       counted(width, "column"), ". If the file is not ragged, see --delimiter and --skip");
}

bool RowShape::is_comment() const {
  if (is_missing_mark(first_text) || is_missing_number(first_text)) return false;
  return first_text[0] == '#' || first_text[0] == '%' || first_text.substr(0, 2) == "//" ||
         first_text.substr(0, 3) == "```";
}

bool RowShape::is_total() const {
  const char initial = first_text.empty() ? ' ' : static_cast<char>(first_text[0] | 0x20);
  if ((initial != 't' && initial != 's' && initial != 'g') || first_text.size() > 12) return false;
  std::string word = fold_case(first_text);
  if (word.back() == ':') word.pop_back();
  return word == "total" || word == "totals" || word == "grand total" || word == "sum";
}

CsvField CsvSyntax::field(const char* at, const char* end) const {
  using Form = CsvField::Form;
  const char* open = skip_blanks(at);
  const char* stop = open;
  if (*open == '"') {
    Form form = Form::quoted;
    const char* close = find_quote(open + 1, end);
    for (; close != nullptr && close[1] == '"'; close = find_quote(close + 2, end)) {
      form = Form::doubled_quotes;
    }
    if (close == nullptr) return {span_of(at, end), {}, Form::broken};
    const std::string_view inside = span_of(open + 1, close);
    for (stop = close + 1; !ends_field(*stop);) ++stop;
    if (trim_cell(span_of(close + 1, stop)).empty()) {
      return {span_of(at, stop), trim_cell(inside), form};
    }
    // "Big" Jim is a plain field, but a quote that has swallowed lines is a fault.
    if (count_lines(inside).all > 0) return {span_of(at, stop), {}, Form::broken};
  }
  while (!ends_field(*stop)) ++stop;
  return {span_of(at, stop), trim_cell(span_of(open, stop)), Form::plain};
}

CsvField CsvSyntax::checked_field(const char* at, const char* end, Index& line) const {
  const CsvField found = field(at, end);
  if (found.form == CsvField::Form::broken) {
    fail(Fault::data, "line ", line, " has a quote that is not closed at the end of its cell",
         found.raw.size() > kMaxCellBytes
             ? concat(", within the limit of ", kMaxCellBytes, " bytes")
             : "");
  }
  check_cell_limit(found.raw.size(), line);
  if (found.form != CsvField::Form::plain) line += count_lines(found.raw).all;
  return found;
}

void CsvSyntax::read_record(std::string_view& text, Index& line, CsvRecord& record) const {
  record.fields.clear();
  record.shape = {};
  record.line = line;
  const char* at = first_field(text.data());
  do {
    const CsvField found = checked_field(at, text.data() + text.size(), line);
    record.fields.push_back(found);
    if (found.text.empty()) {
      ++record.shape.fields;
    } else {
      record.shape.add_filled(found.text);
    }
    check_column_limit(record.shape.fields, record.line);
    at += found.raw.size();
  } while (next_field(at));
  record.raw = text.substr(0, after_line(text, at - text.data()));
  text.remove_prefix(record.raw.size());
  ++line;
}

std::size_t CsvSyntax::end_of_records(TextSource& source, std::size_t start,
                                      std::size_t size) const {
  std::string_view text = source.peek(start + size);
  // Only the fields that hold a quote need a look. `at` is never within quotes.
  for (std::size_t at = start;;) {
    const std::size_t quote = text.find('"', at);
    if (quote == std::string_view::npos) return text.size();
    std::size_t begin = quote;
    while (begin > at && !ends_field(text[begin - 1])) --begin;
    const auto field_end = [&](std::string_view within) {
      return begin + field(&within[begin], within.data() + within.size()).raw.size();
    };
    at = field_end(text);
    if (at < text.size()) continue;
    for (std::size_t reach = 256; at == text.size(); reach *= 2) {
      // The parser reports a quote that is still open.
      if (at - begin > kMaxCellBytes) return at;
      text = source.peek(at + reach);
      if (text.size() == at) return at;
      at = field_end(text);
    }
    text = source.peek(at + 1);
    if (at - start > size + kMaxRowBytes) {
      fail(Fault::data, "a row after line ", source.line(), " is beyond the limit of ",
           kMaxRowBytes, " bytes");
    }
  }
}

}  // namespace gbfrs
