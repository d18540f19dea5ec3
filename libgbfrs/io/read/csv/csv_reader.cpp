// Reads CSV in rounds. The text of a round is cut into pieces of whole records, each piece gets as
// many rows of the columns as it could need, and the pieces are parsed in parallel straight into
// those rows.
#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <list>
#include <utility>

#include "base/error.h"
#include "data/names.h"
#include "io/read/csv/csv_delimiter.h"
#include "io/read/csv/csv_footer.h"
#include "io/read/csv/known_fields.h"
#include "io/read/formats.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

constexpr Index kPiecesPerRound = 16;
constexpr std::size_t kRoundBytes = 48 * kPieceBytes;
/// In a batch's budget, this much text counts as a cell, so that long texts cannot fill the memory.
constexpr Index kBytesPerCell = 24;

/// In place of a decimal mark: the column's cells keep their spelling, numbers too.
constexpr char kKeepText = 0;

/// What all pieces are parsed by, and into.
struct CsvTarget {
  CsvSyntax syntax;
  std::string marks;             ///< each column's decimal mark
  std::vector<double*> columns;  ///< each column's cells
  std::string header_line;
  Index least_fields;
  EmptyRows empty_rows;
};

/// Some whole records.
class CsvPiece {
 public:
  /// Fills the rows from `first_row` on. A text cell numbers an item of `texts`.
  void parse(const CsvTarget& target) {
    lines.clear();
    texts.clear();
    has_text.assign(target.marks.size(), 0);
    summaries.clear();
    swallowing_line = header_again = 0;
    unescaped_.clear();
    known_.clear();
    long_fractions_ = false;
    end_ = text.data() + text.size();
    Index line = first_line;
    for (std::size_t at = 0; at < text.size(); ++line) {
      if (starts_with_line(text.substr(at), target.header_line)) {
        if (header_again == 0) header_again = line;
        at = after_line(text, at);
        continue;
      }
      const Index row_line = line;
      RowShape shape;
      const char* stop = &text[at];
      if (!is_line_end(*stop))
        stop = parse_record(stop, target, first_row + size_of(lines), shape, line);
      at = after_line(text, stop - text.data());
      if (shape.filled == 0 && shape.fields >= size_of(target.marks) &&
          target.empty_rows == EmptyRows::kept) {
        lines.push_back(row_line);
        continue;
      }
      if (!shape.is_row(size_of(target.marks), row_line, target.least_fields)) continue;
      for (Index j = shape.fields; j < size_of(target.marks); ++j) {
        target.columns[j][first_row + size_of(lines)] = blank_cell();
      }
      const int kind = Footer::kind_of_row(shape);
      if (kind != Footer::kOrdinary) summaries.emplace_back(size_of(lines), kind);
      lines.push_back(row_line);
    }
  }

  std::string_view text;
  Index first_line = 0;
  Index first_row = 0;

  std::vector<std::string_view> texts;
  std::vector<char> has_text;                    // for each column
  Indices lines;                                 // for each row
  std::vector<std::pair<Index, int>> summaries;  // the rows that start with a word such as Total
  Index swallowing_line = 0;  // the first with a quoted cell that seems to hold rows
  Index header_again = 0;     // the first line that repeats the header

 private:
  /// Reads a number that fills its field, and returns its end; otherwise null.
  const char* parse_bare_number(const char* at, const CsvSyntax& syntax, char mark, double& value) {
    // Short numbers are the most to a megabyte. Their digits and their power of ten are both exact
    // as doubles, so one division rounds correctly.
    constexpr double kPowersOfTen[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
    const bool negative = *at == '-';
    const char* stop = at + (negative ? 1 : 0);
    Index digits = 0;
    const auto take_digits = [&](int most) {
      int count = 0;
      for (; count < most && *stop >= '0' && *stop <= '9'; ++count)
        digits = 10 * digits + (*stop++ - '0');
      return count;
    };
    const int whole_digits = take_digits(7);
    if (syntax.ends_field(*stop)) {
      value = static_cast<double>(negative ? -digits : digits);
      return whole_digits > 0 ? stop : nullptr;
    }
    if (*stop == mark && whole_digits > 0 && !long_fractions_) {
      ++stop;
      const double scale = kPowersOfTen[take_digits(8)];
      value = static_cast<double>(digits) / (negative ? -scale : scale);
      if (syntax.ends_field(*stop)) return stop;
      long_fractions_ = *stop >= '0' && *stop <= '9';
    }
    const fast_float::parse_options format(fast_float::chars_format::general, mark);
    const auto parsed = fast_float::from_chars_advanced(at, end_, value, format);
    const bool fills = parsed.ec == std::errc() && syntax.ends_field(*parsed.ptr) &&
                       static_cast<std::size_t>(parsed.ptr - at) <= kMaxCellBytes;
    return fills && !std::isnan(value) ? parsed.ptr : nullptr;
  }

  double cell_of_field(const CsvField& field, char mark) {
    if (field.text.empty()) return blank_cell();
    if (field.form == CsvField::Form::plain && is_missing_mark(field.text)) return kMissing;
    if (mark != kKeepText) {
      if (const auto number = parse_cell_number(field.text, mark)) return *number;
    }
    const bool escaped = field.form == CsvField::Form::escaped;
    texts.push_back(escaped ? unescaped_.emplace_back(field.value()) : field.text);
    return text_cell(static_cast<Code>(texts.size() - 1));
  }

  /// Reads the field at `at`, and moves past it. The result lasts until the next call.
  const KnownFields::Known& parse_field(const char*& at, const CsvTarget& target, char mark,
                                        Index& line) {
    const KnownFields::Key key(at, target.syntax, mark);
    if (const KnownFields::Known* known = known_.find(key)) {
      at += key.size();
      return *known;
    }
    const Index field_line = line;
    const CsvField field = target.syntax.checked_field(at, end_, line);
    if (line > field_line &&
        target.syntax.swallows_rows(field, size_of(target.marks), field_line) &&
        swallowing_line == 0) {
      swallowing_line = field_line;
    }
    latest_ = {key, field.text, cell_of_field(field, mark)};
    known_.add(key, field, latest_.cell);
    at += field.raw.size();
    return latest_;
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
      const KnownFields::Known& field = parse_field(at, target, mark, line);
      if (j < size_of(marks)) {
        columns[j][row] = field.cell;
        if (text_in_cell(field.cell) >= 0) has_text[j] = 1;
      }
      if (field.text.empty()) {
        ++shape.fields;
      } else {
        shape.add_filled(field.text);
      }
    } while (syntax.next_field(at));
    result = shape;
    return at;
  }

  const char* end_ = nullptr;
  bool long_fractions_ = false;  // the piece has shown one, so trying the short way is a waste
  std::list<std::string> unescaped_;
  KnownFields known_;
  KnownFields::Known latest_;
};

class CsvReader : public RawReader {
 public:
  CsvReader(TextSource& source, CsvLayout layout, const ForEach& for_each)
      : source_(source),
        for_each_(for_each),
        width_(layout.width()),
        head_share_(source.fraction()),
        target_{layout.syntax,    {}, {}, layout.header_line, layout.least_fields(),
                layout.empty_rows} {
    shape = std::move(layout.shape);
  }

  RawTable read(Index cells) override {
    start_batch(cells);
    // Rows that may be a footer wait for what follows them.
    while (footer_.pending() || batch_.lines.empty() ||
           (batch_.rows() < wanted_rows_ && bytes_ / kBytesPerCell < cells)) {
      if (!cut_round()) break;
      place_pieces();
      for_each_(size_of(pieces_), [this](Index i) { pieces_[i].parse(target_); });
      settle_round();
    }
    batch_.last = source_.peek(1).empty();
    if (batch_.last) end_file();
    after_first_batch_ = true;
    return std::move(batch_);
  }

 private:
  void start_batch(Index cells) {
    batch_ = {};
    batch_.columns.resize(width_);
    wanted_rows_ = cells / width_;
    capacity_ = bytes_ = 0;
    target_.marks.clear();
    for (Index j = 0; j < width_; ++j) {
      target_.marks += shape.columns[j].spelled ? kKeepText : shape.columns[j].mark;
    }
  }

  /// Cuts the next pieces, and returns whether there are any.
  bool cut_round() {
    // Several rows to a piece keep threads out of each other's cache lines.
    const std::size_t usual = std::clamp<std::size_t>(32 * width_, kPieceBytes, kRoundBytes / 4);
    // A small batch takes small pieces.
    const Index rows_to_a_piece = std::min<Index>(wanted_rows_ / kPiecesPerRound + 1, kRoundBytes);
    const std::size_t size = std::min<std::size_t>(usual, 8 * width_ * rows_to_a_piece);
    std::vector<std::size_t> cuts = {0};
    while (size_of(cuts) <= std::min(kPiecesPerRound, wanted_rows_ + 1) &&
           cuts.back() < kRoundBytes) {
      const std::size_t end = target_.syntax.end_of_records(source_, cuts.back(), size);
      if (end == cuts.back()) break;
      cuts.push_back(end);
    }
    pieces_.resize(cuts.size() - 1);
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      pieces_[i].text = source_.peek(cuts.back()).substr(cuts[i], cuts[i + 1] - cuts[i]);
    }
    bytes_ += static_cast<Index>(cuts.back());
    return !pieces_.empty();
  }

  /// Gives each piece its lines and rows, and moves the source past them.
  void place_pieces() {
    Index rows = batch_.rows();
    for (CsvPiece& piece : pieces_) {
      const LineCount lines = count_lines(piece.text);
      piece.first_line = source_.line();
      piece.first_row = rows;
      // A row has at least a byte for each field, and a shorter line may follow the last.
      rows += std::min(lines.all - lines.empty, size_of(piece.text) / target_.least_fields + 1);
      source_.advance(piece.text.size(), lines.all);
    }
    if (rows > capacity_) reserve_rows(rows);
    target_.columns.clear();
    for (RawColumn& column : batch_.columns) {
      column.cells.resize(rows);
      target_.columns.push_back(column.cells.begin());
    }
  }

  /// Makes room for the rows that the whole file seems to have, or that a batch holds.
  void reserve_rows(Index rows) {
    // A wide file's header is as long as a row, and counting it would leave the last rows no room.
    const double done = (source_.fraction() - head_share_) / std::max(1 - head_share_, 1e-9);
    const double growth = after_first_batch_ ? 256.0
                          : done > 0         ? std::clamp(1.03 / done, 1.03, 256.0)
                                             : 1.25;
    const Index most = std::max(rows, wanted_rows_) + (rows - batch_.rows()) * 9 / 8;
    // Being odd, it spreads the cells of a row over the cache.
    capacity_ = std::min(static_cast<Index>(static_cast<double>(rows) * growth), most) | 1;
    // Columns of words get blocks of their own, which are freed when they become codes.
    std::vector<RawCells*> kinds[2];
    for (Index j = 0; j < width_; ++j) {
      kinds[target_.marks[j] == kKeepText ? 1 : 0].push_back(&batch_.columns[j].cells);
    }
    for (const auto& columns : kinds) RawCells::reserve_together(columns, capacity_, for_each_);
  }

  void settle_round() {
    const Index first_row = batch_.rows();
    bool gaps = false;
    for (const CsvPiece& piece : pieces_) {
      gaps = gaps || piece.first_row != batch_.rows();
      batch_.lines.insert(batch_.lines.end(), piece.lines.begin(), piece.lines.end());
      note_odd_rows(piece);
    }
    Indices unsettled;
    for (Index j = 0; j < width_; ++j) {
      const auto has_text = [j](const CsvPiece& piece) { return piece.has_text[j] != 0; };
      if (gaps || std::any_of(pieces_.begin(), pieces_.end(), has_text)) unsettled.push_back(j);
    }
    for_each_column(size_of(unsettled), for_each_,
                    [&](Index i) { settle_column(unsettled[i], first_row); });
    for (RawColumn& column : batch_.columns) column.cells.resize(batch_.rows());
  }

  void note_odd_rows(const CsvPiece& piece) {
    Index next = 0;
    for (const auto& [row, kind] : piece.summaries) {
      if (row > next) footer_.see(Footer::kOrdinary, 0);
      footer_.see(kind, piece.lines[row]);
      next = row + 1;
    }
    if (size_of(piece.lines) > next) footer_.see(Footer::kOrdinary, 0);
    if (header_again_ == 0) header_again_ = piece.header_again;
    if (swallowing_line_ == 0) swallowing_line_ = piece.swallowing_line;
  }

  /// Closes the gaps between the pieces' rows, and numbers their texts as the column does.
  void settle_column(Index j, Index row) {
    RawColumn& column = batch_.columns[j];
    const bool ignored = shape.columns[j].ignored;
    // A piece has mostly one item for the repeats of a text, so the latest few spare the look-up.
    struct Settled {
      const std::string_view* text = nullptr;
      double cell = 0;
    };
    std::array<Settled, 128> latest;
    for (const CsvPiece& piece : pieces_) {
      for (Index i = 0; i < size_of(piece.lines); ++i) {
        double cell = column.cells[piece.first_row + i];
        if (const Code text = text_in_cell(cell); text >= 0) {
          Settled& settled = latest[text % latest.size()];
          if (settled.text != &piece.texts[text]) {
            settled = {&piece.texts[text], column.cell_of(piece.texts[text], ignored)};
          }
          cell = settled.cell;
        }
        column.cells[row++] = cell;
      }
    }
  }

  /// Drops the footer, and warns of it and of other odd rows.
  void end_file() {
    const char* place = shape.transposed ? "column" : "line";
    if (header_again_ > 0) {
      shape.warnings.push_back(
          concat("repeats of the header are left out, from ", place, ' ', header_again_, " on"));
    }
    if (swallowing_line_ > 0) {
      shape.warnings.push_back(concat("line ", swallowing_line_,
                                      " opens a quoted cell whose lines ",
                                      "look like rows; if they are, remove the stray quotes"));
    }
    if (const Index line = footer_.doubtful_line(); line > 0) {
      shape.warnings.push_back(concat(place, ' ', line, " starts as a row of totals or statistics ",
                                      "does, but is read as data; remove it if it is none"));
    }
    if (footer_.rows() == 0) return;
    const Index kept = batch_.rows() - footer_.rows();
    shape.warnings.push_back(
        footer_.rows() == 1 ? concat(place, ' ', batch_.lines.back(),
                                     " is left out as a row of totals or statistics")
                            : concat(place, "s ", batch_.lines[kept], " to ", batch_.lines.back(),
                                     " are left out as rows of totals or statistics"));
    batch_.lines.resize(kept);
    for (RawColumn& column : batch_.columns) column.cells.resize(kept);
  }

  TextSource& source_;
  const ForEach& for_each_;
  Index width_;        // `shape` may get further columns, from another file
  double head_share_;  // the share of the file above its first row
  CsvTarget target_;
  std::vector<CsvPiece> pieces_;
  Footer footer_;
  bool after_first_batch_ = false;
  Index header_again_ = 0;
  Index swallowing_line_ = 0;

  RawTable batch_;
  Index wanted_rows_ = 0;
  Index capacity_ = 0;  // the rows that the columns have room for
  Index bytes_ = 0;
};

}  // namespace

std::unique_ptr<RawReader> open_csv(TextSource& source, CsvLayout layout, const ForEach& for_each) {
  return std::make_unique<CsvReader>(source, std::move(layout), for_each);
}

std::unique_ptr<RawReader> open_csv(TextSource& source, const Options& options,
                                    const ForEach& for_each, EmptyRows empty_rows) {
  const CsvSyntax syntax = find_csv_syntax(source, options);
  std::vector<std::string> expected = options.outcomes;
  expected.push_back(options.label);
  return open_csv(source, find_csv_layout(source, syntax, options, expected, empty_rows), for_each);
}

}  // namespace gbfrs
