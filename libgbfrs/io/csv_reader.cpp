// Reads CSV in batches: the text is cut into pieces of whole records, the pieces are parsed in
// parallel, and their cells are then added to the columns, in parallel too.
#include <fast_float/fast_float.h>

#include <algorithm>
#include <deque>

#include "io/csv_layout.h"
#include "io/formats.h"
#include "io/limits.h"
#include "table/error.h"
#include "table/names.h"

namespace gbfrs {
namespace {

constexpr Index kPiecesPerBatch = 16;

/// In place of a decimal mark: the column's cells keep their spelling, numbers too.
constexpr char kKeepText = 0;

/// Some records, parsed.
class CsvPiece {
 public:
  /// `marks` has a decimal mark for each column.
  void parse(std::string_view text, Index first_line, const CsvSyntax& syntax,
             const std::string& marks) {
    lines.clear();
    texts.clear();
    unescaped_.clear();
    totals.clear();
    end_ = text.data() + text.size();
    const Index width = size_of(marks);
    Index line = first_line;
    for (std::size_t at = 0; at < text.size(); ++line) {
      const Index row = size_of(lines);
      if (size_of(cells) < (row + 1) * width) cells.resize((row + 1) * width);
      const Index row_line = line;
      RowShape shape;
      const char* stop = parse_record(&text[at], syntax, marks, &cells[row * width], shape, line);
      at = after_line(text, stop - text.data());
      if (!shape.is_row(width, row_line)) continue;
      if (shape.is_total()) totals.push_back(row_line);
      lines.push_back(row_line);
    }
    line_count = line - first_line;
  }

  std::vector<double> cells;  // row by row; a text cell numbers an item of `texts`
  std::vector<std::string_view> texts;
  Indices lines;   // for each row
  Indices totals;  // the lines of the rows that start with a word such as Total
  Index line_count = 0;

 private:
  /// Reads a number that fills its field, and returns its end; otherwise null.
  const char* parse_bare_number(const char* at, const CsvSyntax& syntax, char mark,
                                double& value) const {
    // Codes and counts are the shortest cells, and so the most to a megabyte.
    const bool negative = *at == '-';
    const char* const digits = at + (negative ? 1 : 0);
    const char* stop = digits;
    int whole = 0;
    for (; stop - digits < 6 && *stop >= '0' && *stop <= '9'; ++stop)
      whole = 10 * whole + (*stop - '0');
    if (syntax.ends_field(*stop)) {
      value = negative ? -whole : whole;
      return stop > digits ? stop : nullptr;
    }
    const fast_float::parse_options format(fast_float::chars_format::general, mark);
    const auto parsed = fast_float::from_chars_advanced(at, end_, value, format);
    const bool fills = parsed.ec == std::errc() && syntax.ends_field(*parsed.ptr) &&
                       static_cast<std::size_t>(parsed.ptr - at) <= kMaxCellBytes;
    return fills && !std::isnan(value) ? parsed.ptr : nullptr;
  }

  double cell_of_field(const CsvField& field, char mark) {
    if (is_missing_mark(field.text)) return kMissing;
    if (mark != kKeepText) {
      if (const auto number = parse_cell_number(field.text, mark)) return *number;
    }
    const bool escaped = field.form == CsvField::Form::doubled_quotes;
    texts.push_back(escaped ? unescaped_.emplace_back(field.value()) : field.text);
    return text_cell(static_cast<Code>(texts.size() - 1));
  }

  /// Returns where the record's line end is.
  const char* parse_record(const char* at, const CsvSyntax syntax, std::string_view marks,
                           double* row, RowShape& result, Index& line) {
    RowShape shape;
    at = syntax.first_field(at);
    do {
      const Index j = shape.fields;
      const char mark = j < size_of(marks) ? marks[j] : kKeepText;
      // A bare field cannot hold the delimiter, even if that is its decimal mark.
      const char* stop = mark == kKeepText || mark == syntax.delimiter()
                             ? nullptr
                             : parse_bare_number(at, syntax, mark, row[j]);
      if (stop != nullptr) {
        shape.add_filled({at, 1});
        at = stop;
        continue;
      }
      const CsvField field = syntax.checked_field(at, end_, line);
      if (j < size_of(marks)) row[j] = cell_of_field(field, mark);
      if (field.text.empty()) {
        ++shape.fields;
      } else {
        shape.add_filled(field.text);
      }
      at += field.raw.size();
    } while (syntax.next_field(at));
    result = shape;
    return at;
  }

  const char* end_ = nullptr;
  std::deque<std::string> unescaped_;
};

class CsvReader {
 public:
  CsvReader(TextSource& source, const Options& options, const ForEach& for_each)
      : source_(source),
        for_each_(for_each),
        layout_(find_csv_layout(source, options, {options.text("label")})),
        pieces_(kPiecesPerBatch) {
    table_.delimiter = layout_.syntax.delimiter();
    table_.warnings = std::move(layout_.warnings);
    start_columns(options);
  }

  RawTable read() && {
    while (parse_batch() > 0) add_batch();
    if (layout_.width() == 1 && !table_.lines.empty()) {
      fail(Fault::data, "the table has no features: the file has only one column. If it has more, ",
           "give --delimiter");
    }
    drop_totals_row();
    return std::move(table_);
  }

 private:
  void start_columns(const Options& options) {
    std::vector<bool> wordy = layout_.wordy;
    for (Index j = 0; j < layout_.width(); ++j) {
      if (!wordy[j]) table_.evidence.add(layout_.evidence[j]);
    }
    if (!options.list("nominal").empty()) {
      for (const Index j : NameIndex(layout_.names).listed(options, "nominal")) wordy[j] = true;
    }
    const std::string given = options.text("decimal");
    table_.columns.resize(layout_.width());
    for (Index j = 0; j < layout_.width(); ++j) {
      RawColumn& column = table_.columns[j];
      column.name = layout_.names[j];
      column.mark =
          wordy[j] ? kNoMark : layout_.evidence[j].decide(table_.evidence, table_.delimiter);
      if (given != "auto") column.mark = given == "point" ? '.' : ',';
      marks_ += wordy[j] ? kKeepText : column.mark;
    }
  }

  /// Parses the next pieces and moves the source past them. Returns how many there were.
  Index parse_batch() {
    std::vector<std::size_t> cuts = {0};
    while (size_of(cuts) <= kPiecesPerBatch) {
      const std::size_t end = layout_.syntax.end_of_records(source_, cuts.back(), kPieceBytes);
      if (end == cuts.back()) break;
      cuts.push_back(end);
    }
    batch_ = size_of(cuts) - 1;
    if (batch_ == 0) return 0;
    const std::string_view text = source_.peek(cuts.back());
    const auto parse = [&](Index i, Index line) {
      pieces_[i].parse(text.substr(cuts[i], cuts[i + 1] - cuts[i]), line, layout_.syntax, marks_);
    };
    // A piece does not know its first line yet, so one that fails is parsed again for its message.
    for_each_(batch_, [&](Index i) {
      try {
        parse(i, 0);
      } catch (const Error&) {
        pieces_[i].line_count = -1;
      }
    });
    first_row_ = size_of(table_.lines);
    for (Index i = 0; i < batch_; ++i) {
      if (pieces_[i].line_count < 0) parse(i, source_.line());
      for (const Index line : pieces_[i].lines) table_.lines.push_back(source_.line() + line);
      for (const Index line : pieces_[i].totals) totals_.push_back(source_.line() + line);
      source_.advance(cuts[i + 1] - cuts[i], pieces_[i].line_count);
    }
    return batch_;
  }

  void add_batch() {
    const std::size_t rows = table_.lines.size();
    if (rows > capacity_) {
      const double done = source_.fraction();
      const double growth = done > 0 ? std::min(1.02 / done, 1000.0) : 1.25;
      capacity_ = static_cast<std::size_t>(static_cast<double>(rows) * growth);
    }
    const Index width = layout_.width();
    const Index per_task = std::max<Index>(8, width / 64);
    for_each_((width + per_task - 1) / per_task, [&](Index task) {
      const Index begin = task * per_task;
      for (Index j = begin; j < std::min(begin + per_task, width); j += 8) {
        add_to_columns(j, std::min({j + 8, begin + per_task, width}));
      }
    });
  }

  /// Takes a few columns at a time, which share the pieces' cache lines.
  void add_to_columns(Index begin, Index end) {
    const Index width = layout_.width();
    for (Index j = begin; j < end; ++j) {
      table_.columns[j].cells.reserve(capacity_);
      table_.columns[j].cells.resize(table_.lines.size());
    }
    Index first = first_row_;
    for (Index i = 0; i < batch_; ++i) {
      const CsvPiece& piece = pieces_[i];
      const Index rows = size_of(piece.lines);
      for (Index j = begin; j < end; ++j) {
        RawColumn& column = table_.columns[j];
        double* cells = column.cells.data() + first;
        for (Index row = 0; row < rows; ++row) {
          const double cell = piece.cells[row * width + j];
          const Code text = text_in_cell(cell);
          cells[row] = text < 0 ? cell : text_cell(column.texts.add(piece.texts[text]));
        }
      }
      first += rows;
    }
  }

  void drop_totals_row() {
    if (totals_.size() != 1 || totals_[0] != table_.lines.back()) return;
    table_.warnings.push_back(concat("line ", totals_[0], " is left out as a row of totals"));
    table_.lines.pop_back();
    for (RawColumn& column : table_.columns) column.cells.pop_back();
  }

  TextSource& source_;
  const ForEach& for_each_;
  CsvLayout layout_;
  std::string marks_;
  RawTable table_;
  std::vector<CsvPiece> pieces_;
  Index batch_ = 0;           // the pieces in use
  Index first_row_ = 0;       // of the batch
  std::size_t capacity_ = 0;  // the rows that the columns have room for
  Indices totals_;
};

}  // namespace

RawTable read_csv(TextSource& source, const Options& options, const ForEach& for_each) {
  return CsvReader(source, options, for_each).read();
}

}  // namespace gbfrs
