// How CSV text falls into records and fields. All text here is whole lines.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/read/text_source.h"

namespace gbfrs {

struct CsvField {
  enum class Form { plain, quoted, escaped, broken };

  /// `text` with its escaped quotes undone.
  std::string value() const;

  std::string_view raw;   ///< as it is in the file
  std::string_view text;  ///< without quotes and blanks
  Form form = Form::plain;
  bool backslashes = false;  ///< they may escape quotes, as doubling does
};

/// What tells a row of the table from a blank line, a comment or a ragged row.
struct RowShape {
  void add_filled(std::string_view text) {
    if (filled == 0) first_text = text;
    filled = ++fields;
  }
  /// Whether it is a row of a table of `width` columns. Throws if it is ragged: if it has more
  /// cells, or fewer fields than the `least` that the format asks for.
  bool is_row(Index width, Index line, Index least) const;
  bool is_comment() const;

  Index fields = 0;
  Index filled = 0;  ///< the fields up to the last that is not empty
  std::string_view first_text;
};

struct CsvRecord {
  std::vector<CsvField> fields;
  RowShape shape;
  std::string_view raw;  ///< with its line end
  Index line = 0;
};

class CsvSyntax {
 public:
  /// A space stands for any run of spaces and tabs. R's write.table needs `backslashes`.
  explicit CsvSyntax(char delimiter, char quote = '"', bool backslashes = false)
      : delimiter_(delimiter), quote_(quote), backslashes_(backslashes) {}

  char delimiter() const { return delimiter_; }
  std::string empty_field() const { return {quote_, quote_}; }

  bool ends_field(char c) const {
    return c == delimiter_ || is_line_end(c) || (c == '\t' && delimiter_ == ' ');
  }

  /// Where the first field of the record at `at` starts.
  const char* first_field(const char* at) const { return delimiter_ == ' ' ? skip_blanks(at) : at; }

  /// Moves from the end of a field to the next, or returns false at the record's line end.
  bool next_field(const char*& at) const {
    if (is_line_end(*at)) return false;
    if (delimiter_ != ' ') return ++at, true;
    at = skip_blanks(at);
    return !is_line_end(*at);
  }

  /// The field that starts at `at`. A quote that does not close properly makes it broken.
  CsvField field(const char* at, const char* end) const;
  /// The same, but it throws at a broken or overlong field, and counts the lines within it.
  CsvField checked_field(const char* at, const char* end, Index& line) const;

  /// Whether the lines within a quoted field look like rows of a table of this width, which two
  /// stray quotes have joined. Between tabs nothing else explains that, and it throws.
  bool swallows_rows(const CsvField& field, Index width, Index line) const;

  /// Reads the record that `text` starts with, and moves `text` and `line` past it. Throws as
  /// checked_field does.
  void read_record(std::string_view& text, Index& line, CsvRecord& record) const;

  /// The end of the first record that reaches `size` bytes beyond `start`, itself the start of one,
  /// in the source's window.
  std::size_t end_of_records(TextSource& source, std::size_t start, std::size_t size) const;

 private:
  const char* skip_blanks(const char* at) const {
    while (*at == ' ' || (*at == '\t' && delimiter_ != '\t')) ++at;
    return at;
  }

  /// The quote that closes the one at `open`, or null.
  const char* closing_quote(const char* open, const char* end, bool& escaped) const;
  bool is_ditto_mark(const char* open, const char* close) const;

  char delimiter_;
  char quote_;
  bool backslashes_;
};

/// Moves `text`, which is whole lines, and `line` past the empty lines at its start.
void skip_empty_lines(std::string_view& text, Index& line, TextSource& source);

/// A source's records, one at a time. It moves the source past them.
class CsvRecords {
 public:
  CsvRecords(TextSource& source, const CsvSyntax& syntax)
      : source_(source), syntax_(syntax), line_(source.line()) {}

  /// False after the last. The record's views last until the next call.
  bool next(CsvRecord& record);

 private:
  TextSource& source_;
  CsvSyntax syntax_;
  std::string_view rest_;
  std::size_t size_ = 0;  // of the piece that `rest_` is the end of
  Index line_;
};

}  // namespace gbfrs
