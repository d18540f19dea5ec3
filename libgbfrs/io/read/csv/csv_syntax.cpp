#include "io/read/csv/csv_syntax.h"

#include <algorithm>
#include <cstring>

#include "base/error.h"
#include "data/names.h"
#include "data/roles/cell_text.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

std::string_view span_of(const char* begin, const char* end) {
  return {begin, static_cast<std::size_t>(end - begin)};
}

const char* find_byte(char byte, const char* begin, const char* end) {
  return static_cast<const char*>(std::memchr(begin, byte, end - begin));
}

}  // namespace

std::string CsvField::value() const {
  if (form != Form::escaped) return std::string(text);
  const char quote = trim_cell(raw).back();
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool escape = text[i] == quote || (backslashes && text[i] == '\\');
    if (escape && i + 1 < text.size() && text[i + 1] == quote) ++i;
    plain += text[i];
  }
  return plain;
}

bool RowShape::is_row(Index width, Index line, Index least) const {
  if (filled == 0) return false;
  if (fields >= width && filled <= width) return true;
  if (is_comment()) return false;
  if (fields >= least && filled <= width) return true;
  fail(Fault::data, "line ", line, " has ", counted(fields, "cell"), ", but the table has ",
       counted(width, "column"), ". If the file is not ragged, see ", option_flag("delimiter"),
       " and ", option_flag("skip"));
}

bool RowShape::is_comment() const {
  if (is_missing_mark(first_text) || is_missing_number(first_text)) return false;
  return first_text[0] == '#' || first_text[0] == '%' || first_text.substr(0, 2) == "//" ||
         first_text.substr(0, 3) == "```";
}

const char* CsvSyntax::closing_quote(const char* open, const char* end, bool& escaped) const {
  // Apostrophes are too common to let one reach beyond its line.
  if (quote_ == '\'') end = std::find_if(open, end, is_line_end);
  for (const char* at = open + 1;; escaped = true) {
    const char* close = find_byte(quote_, at, end);
    if (close == nullptr) return nullptr;
    const bool after_backslash = backslashes_ && close[-1] == '\\' && !is_line_end(close[1]);
    if (!after_backslash && close[1] != quote_) return close;
    at = close + (after_backslash ? 1 : 2);
  }
}

/// A quote that is all of its cell opens nothing, unless a quoted text that starts with a
/// delimiter or a line break is the likelier reading.
bool CsvSyntax::is_ditto_mark(const char* open, const char* close) const {
  if (!ends_field(open[1])) return false;
  if (close == nullptr || !(ends_field(close[1]) || ends_field(*skip_blanks(close + 1))))
    return true;
  const std::string_view inside = span_of(open + 1, close);
  if (delimiter_ == ' ' && !is_line_end(open[1]) && count_lines(inside).all == 0) return false;
  if (inside.find(delimiter_) == std::string_view::npos) return false;
  if (delimiter_ == '\t') return true;
  const bool both_line_ends = is_line_end(open[1]) && is_line_end(close[-1]);
  return ends_field(close[-1]) && !both_line_ends && count_lines(inside).all > 0;
}

CsvField CsvSyntax::field(const char* at, const char* end) const {
  using Form = CsvField::Form;
  const char* open = skip_blanks(at);
  const char* stop = open;
  bool escaped = false;
  const char* close = *open == quote_ ? closing_quote(open, end, escaped) : nullptr;
  if (*open == quote_ && (close != nullptr || quote_ == '"') && !is_ditto_mark(open, close)) {
    if (close == nullptr) return {span_of(at, end), {}, Form::broken};
    const std::string_view inside = span_of(open + 1, close);
    for (stop = close + 1; !ends_field(*stop);) ++stop;
    if (trim_cell(span_of(close + 1, stop)).empty()) {
      return {span_of(at, stop), trim_cell(inside), escaped ? Form::escaped : Form::quoted,
              backslashes_};
    }
    // "Big" Jim is a plain field, but a quote that has swallowed lines is a fault.
    if (count_lines(inside).all > 0) return {span_of(at, stop), {}, Form::broken};
  }
  while (!ends_field(*stop)) ++stop;
  return {span_of(at, stop), trim_cell(span_of(open, stop)), Form::plain};
}

bool CsvSyntax::swallows_rows(const CsvField& field, Index width, Index line) const {
  const Index breaks = count_lines(field.raw).all;
  const Index delimiters = std::count(field.raw.begin(), field.raw.end(), delimiter_);
  // An address may well have one line break and a comma or two.
  const Index least = delimiter_ == '\t' ? 1 : 3;
  if (delimiters < least || delimiters != breaks * (width - 1)) return false;
  if (delimiter_ != '\t') return true;
  fail(Fault::data, "line ", line, " has a quote that is closed only on line ", line + breaks,
       ", which would make one cell of the rows between; remove these quotes, or double them ",
       "within a quoted cell");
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
    const std::size_t quote = text.find(quote_, at);
    if (quote == std::string_view::npos) return text.size();
    std::size_t begin = quote;
    while (begin > at && !ends_field(text[begin - 1])) --begin;
    const auto field_end = [&](std::string_view within) {
      const char* const end = within.data() + within.size();
      const char* const open = skip_blanks(&within[begin]);
      bool escaped = false;
      // Whether a lone quote is a ditto mark shows only at the next quote.
      const bool undecided =
          *open == '"' && ends_field(open[1]) && closing_quote(open, end, escaped) == nullptr;
      return undecided ? within.size() : begin + field(&within[begin], end).raw.size();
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

void skip_empty_lines(std::string_view& text, Index& line, TextSource& source) {
  constexpr Index kLinesBetweenPolls = 1 << 16;
  for (Index skipped = 1; !text.empty() && is_line_end(text[0]); ++skipped, ++line) {
    text.remove_prefix(after_line(text, 0));
    if (skipped % kLinesBetweenPolls == 0) source.poll();
  }
}

bool CsvRecords::next(CsvRecord& record) {
  if (rest_.empty()) {
    source_.advance(size_, line_ - source_.line());
    size_ = syntax_.end_of_records(source_, 0, kPieceBytes);
    if (size_ == 0) return false;
    rest_ = source_.peek(size_);
  }
  syntax_.read_record(rest_, line_, record);
  return true;
}

}  // namespace gbfrs
