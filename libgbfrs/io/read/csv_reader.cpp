// Reads CSV in batches. The text is cut into pieces of whole records, each piece gets as many rows
// of the columns as it could need, and the pieces are parsed in parallel straight into those rows.
#include <fast_float/fast_float.h>

#include <algorithm>
#include <list>

#include "base/error.h"
#include "data/names.h"
#include "io/read/csv_layout.h"
#include "io/read/formats.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

constexpr Index kPiecesPerBatch = 16;
constexpr std::size_t kBatchBytes = 48 * kPieceBytes;

/// In place of a decimal mark: the column's cells keep their spelling, numbers too.
constexpr char kKeepText = 0;

/// What all pieces are parsed by, and into.
struct CsvTarget {
  CsvSyntax syntax;
  std::string marks;             ///< each column's decimal mark
  std::vector<double*> columns;  ///< each column's cells
};

/// Some whole records.
class CsvPiece {
 public:
  /// Fills the rows from `first_row` on. A text cell numbers an item of `texts`.
  void parse(const CsvTarget& target) {
    lines.clear();
    texts.clear();
    totals.clear();
    unescaped_.clear();
    end_ = text.data() + text.size();
    Index line = first_line;
    for (std::size_t at = 0; at < text.size(); ++line) {
      const Index row_line = line;
      RowShape shape;
      const char* stop = &text[at];
      if (!is_line_end(*stop))
        stop = parse_record(stop, target, first_row + size_of(lines), shape, line);
      at = after_line(text, stop - text.data());
      if (!shape.is_row(size_of(target.marks), row_line)) continue;
      if (shape.is_total()) totals.push_back(row_line);
      lines.push_back(row_line);
    }
  }

  std::string_view text;
  Index first_line = 0;
  Index first_row = 0;

  std::vector<std::string_view> texts;
  Indices lines;   // for each row
  Indices totals;  // the lines of the rows that start with a word such as Total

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
  const char* parse_record(const char* at, const CsvTarget& target, Index row, RowShape& result,
                           Index& line) {
    const CsvSyntax syntax = target.syntax;
    const std::string_view marks = target.marks;
    double* const* columns = target.columns.data();
    RowShape shape;
    at = syntax.first_field(at);
    do {
      const Index j = shape.fields;
      const char mark = j < size_of(marks) ? marks[j] : kKeepText;
      // A bare field cannot hold the delimiter, even if that is its decimal mark.
      const char* stop = mark == kKeepText || mark == syntax.delimiter()
                             ? nullptr
                             : parse_bare_number(at, syntax, mark, columns[j][row]);
      if (stop != nullptr) {
        shape.add_filled({at, 1});
        at = stop;
        continue;
      }
      const CsvField field = syntax.checked_field(at, end_, line);
      if (j < size_of(marks)) columns[j][row] = cell_of_field(field, mark);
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
  std::list<std::string> unescaped_;
};

class CsvReader {
 public:
  CsvReader(TextSource& source, const Options& options, const ForEach& for_each)
      : source_(source),
        for_each_(for_each),
        layout_(find_csv_layout(source, options, {options.text("label")})),
        head_share_(source.fraction()),
        target_{layout_.syntax, {}, {}} {
    table_.delimiter = layout_.syntax.delimiter();
    table_.warnings = std::move(layout_.warnings);
    start_columns(options);
  }

  RawTable read() && {
    while (cut_batch()) {
      place_pieces();
      for_each_(size_of(pieces_), [this](Index i) { pieces_[i].parse(target_); });
      settle_batch();
    }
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
      target_.marks += wordy[j] ? kKeepText : column.mark;
    }
  }

  /// Cuts the next pieces, and returns whether there are any.
  bool cut_batch() {
    // Several rows to a piece keep threads out of each other's cache lines.
    const std::size_t size =
        std::clamp<std::size_t>(32 * layout_.width(), kPieceBytes, kBatchBytes / 4);
    std::vector<std::size_t> cuts = {0};
    while (size_of(cuts) <= kPiecesPerBatch && cuts.back() < kBatchBytes) {
      const std::size_t end = layout_.syntax.end_of_records(source_, cuts.back(), size);
      if (end == cuts.back()) break;
      cuts.push_back(end);
    }
    pieces_.resize(cuts.size() - 1);
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      pieces_[i].text = source_.peek(cuts.back()).substr(cuts[i], cuts[i + 1] - cuts[i]);
    }
    return !pieces_.empty();
  }

  /// Gives each piece its lines and rows, and moves the source past them.
  void place_pieces() {
    Index rows = size_of(table_.lines);
    for (CsvPiece& piece : pieces_) {
      const LineCount lines = count_lines(piece.text);
      piece.first_line = source_.line();
      piece.first_row = rows;
      // A row has at least a byte for each column, and a shorter line may follow the last.
      rows += std::min(lines.all - lines.empty, size_of(piece.text) / layout_.width() + 1);
      source_.advance(piece.text.size(), lines.all);
    }
    if (rows > capacity_) reserve_rows(rows);
    target_.columns.clear();
    for (RawColumn& column : table_.columns) {
      column.cells.resize(rows);
      target_.columns.push_back(column.cells.begin());
    }
  }

  /// Makes room for the rows that the whole file seems to have.
  void reserve_rows(Index rows) {
    // A wide file's header is as long as a row, and counting it would leave the last rows no room.
    const double done = (source_.fraction() - head_share_) / std::max(1 - head_share_, 1e-9);
    const double growth = done > 0 ? std::clamp(1.03 / done, 1.03, 256.0) : 1.25;
    // Being odd, it spreads the cells of a row over the cache.
    capacity_ = static_cast<Index>(static_cast<double>(rows) * growth) | 1;
    // Columns of words get blocks of their own, which are freed when they become codes.
    std::vector<RawCells*> kinds[2];
    for (Index j = 0; j < layout_.width(); ++j) {
      kinds[target_.marks[j] == kKeepText ? 1 : 0].push_back(&table_.columns[j].cells);
    }
    for (const auto& columns : kinds) RawCells::reserve_together(columns, capacity_, for_each_);
  }

  void settle_batch() {
    const Index first_row = size_of(table_.lines);
    bool settled = true;
    for (const CsvPiece& piece : pieces_) {
      settled = settled && piece.texts.empty() && piece.first_row == size_of(table_.lines);
      table_.lines.insert(table_.lines.end(), piece.lines.begin(), piece.lines.end());
      totals_.insert(totals_.end(), piece.totals.begin(), piece.totals.end());
    }
    const Index width = layout_.width();
    const Index per_task = width / 64 + 1;
    for_each_(settled ? 0 : (width + per_task - 1) / per_task, [&](Index task) {
      for (Index j = task * per_task; j < std::min((task + 1) * per_task, width); ++j) {
        settle_column(table_.columns[j], first_row);
      }
    });
    for (RawColumn& column : table_.columns) column.cells.resize(size_of(table_.lines));
  }

  /// Closes the gaps between the pieces' rows, and numbers their texts as the column does.
  void settle_column(RawColumn& column, Index row) const {
    for (const CsvPiece& piece : pieces_) {
      for (Index i = 0; i < size_of(piece.lines); ++i) {
        const double cell = column.cells[piece.first_row + i];
        const Code text = text_in_cell(cell);
        column.cells[row++] = text < 0 ? cell : text_cell(column.texts.add(piece.texts[text]));
      }
    }
  }

  void drop_totals_row() {
    if (totals_.size() != 1 || totals_[0] != table_.lines.back()) return;
    table_.warnings.push_back(concat("line ", totals_[0], " is left out as a row of totals"));
    table_.lines.pop_back();
    for (RawColumn& column : table_.columns) column.cells.resize(size_of(table_.lines));
  }

  TextSource& source_;
  const ForEach& for_each_;
  CsvLayout layout_;
  double head_share_;  // the share of the file above its first row
  CsvTarget target_;
  RawTable table_;
  std::vector<CsvPiece> pieces_;
  Index capacity_ = 0;  // the rows that the columns have room for
  Indices totals_;
};

}  // namespace

RawTable read_csv(TextSource& source, const Options& options, const ForEach& for_each) {
  return CsvReader(source, options, for_each).read();
}

}  // namespace gbfrs
