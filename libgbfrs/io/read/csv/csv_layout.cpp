#include "io/read/csv/csv_layout.h"

#include <algorithm>

#include "base/error.h"
#include "base/unicode.h"
#include "data/names.h"
#include "io/read/csv/csv_head.h"
#include "io/read/csv/orange_header.h"
#include "io/read/typing/column_roles.h"

namespace gbfrs {
namespace {

/// Tells titles, the header and rows of units from the data.
class HeaderSearch {
 public:
  HeaderSearch(const CsvHead& head, const Options& options,
               const std::vector<std::string>& expected)
      : head_(head), skips_(options.skip.is(Word::automatic)) {
    for (const std::string& name : expected) expected_.add(fold_case(name));
    const bool wanted = options.header != HasHeader::no;
    if (options.transpose) {
      // Any row may hold words here, so only what does not fit the table is a title.
      while (skips_ && data_ + 1 < head.size() &&
             (is_title(data_) || is_padded(data_) || !head.shift_as_header(data_))) {
        ++data_;
      }
      header_ = data_++;
      return;
    }
    if (wanted) header_ = best_worded_row();
    if (header_ < 0) {
      while (skips_ && data_ + 1 < head.size() && is_title(data_)) ++data_;
      if (options.header == HasHeader::yes || (wanted && is_header(data_))) header_ = data_;
    }
    if (header_ < 0) return;
    data_ = header_ + 1;
    for (Index i = data_, rows = 0; i + 1 < head.size() && rows < kMostFurtherRows; ++i) {
      if (head[i].shape.is_comment() && !head.is_regular(i)) continue;
      if (!(rows < 2 && is_units(i)) && !is_further_header(i)) break;
      data_ = i + 1;
      ++rows;
    }
  }

  /// The header's record, or -1.
  Index header() const { return header_; }
  /// The first record of data.
  Index data() const { return data_; }

 private:
  static constexpr Index kMostFurtherRows = 3;

  /// Whether it describes the columns again, as a survey's questions or a row of types do: its
  /// words are unlike the rows below in too many columns for chance. Starting with # halves the
  /// evidence that it takes.
  bool is_further_header(Index i) const {
    constexpr double kChance = 0.002;
    if (!head_.is_regular(i)) return false;
    const bool marked = head_[i].shape.is_comment() && !head_[head_.size() - 1].shape.is_comment();
    const Index sure_data = header_ + 1 + kMostFurtherRows;
    return !repeats_category(i) && head_.chance_of_new_words(i, std::max(i + 1, sure_data)) <
                                       (marked ? std::sqrt(kChance) : kChance);
  }

  /// Whether it is a short line that a spreadsheet has filled up with delimiters.
  bool is_padded(Index i) const {
    return head_.usual() > 3 && 2 * head_[i].shape.filled <= head_.filled_from(i + 1);
  }

  /// Whether a comment names each column of the rows that follow it at once.
  bool names_rows_below(Index i) const {
    if (i + 1 >= head_.size() || head_[i + 1].shape.is_comment() || head_.usual() < 3 ||
        head_.distinct_texts(i) != head_.usual() || repeats_category(i)) {
      return false;
    }
    return head_.numeric_columns() > 0 ? is_worded(i) && !is_worded(i + 1)
                                       : 2 * head_.recurring_words(i + 1) >= head_.usual();
  }

  /// Whether it has words where most numbers are below it.
  bool is_worded(Index i) const {
    const Index words = head_.above_numbers(i, CellKind::word);
    return words > 0 && words >= head_.above_numbers(i, CellKind::number);
  }

  /// Whether it has units, or dashes for none, above the numbers.
  bool is_units(Index i) const {
    if (!head_.is_regular(i) || head_.count(i, CellKind::number) > 0) return false;
    const auto& fields = head_[i].fields;
    const Index dashes =
        std::count_if(fields.begin(), fields.end(), [](auto& field) { return field.text == "-"; });
    const Index units = head_.above_numbers(i, CellKind::word);
    const bool only_units = units == head_.count(i, CellKind::word) && head_.numeric_columns() > 0;
    return (units >= 2 || (only_units && units + dashes >= 2)) && !repeats_category(i);
  }

  bool repeats_category(Index i) const { return head_.recurring_words(i) > 0; }

  bool is_sparse(Index i) const {
    const Index cells = head_.count(i, CellKind::word) + head_.count(i, CellKind::number);
    return 2 * cells <= head_.usual() || (cells == 2 && head_.usual() == 3);
  }

  /// Of the worded rows with nothing but titles and such rows above them, that with the most names.
  Index best_worded_row() const {
    Index best = -1;
    Index best_score = 0;
    for (Index i = 0, looked = 0; i < head_.size() && looked < 50; ++i) {
      const bool comment = head_[i].shape.is_comment();
      looked += comment ? 0 : 1;
      const bool fits = head_.shift_as_header(i).has_value();
      if (fits && is_worded(i) && !repeats_category(i)) {
        const Index score = 2 * head_.distinct_texts(i) + (comment ? 0 : 3);
        if (score > best_score) best = i;
        best_score = std::max(best_score, score);
      } else if (fits && !comment && !is_sparse(i)) {
        break;
      }
      if (!skips_) break;
    }
    // A title that a spreadsheet has padded with delimiters names too few columns.
    return best >= 0 && skips_ && is_title(best) && !head_[best].shape.is_comment() ? -1 : best;
  }

  bool is_title(Index i) const {
    const RowShape& shape = head_[i].shape;
    if (shape.is_comment() && !head_.is_regular(i)) return true;
    if (shape.first_text.substr(0, 2) == "# ") return !names_rows_below(i);
    if (head_.kind(i, 0) != CellKind::word || head_.usual() < 2) return false;
    if (shape.filled == 1) return shape.fields == 1 || head_.usual() > 2;
    return shape.filled == 2 && head_.usual() > 3 && !repeats_category(i);
  }

  /// Whether its numbers are three or more that rise or fall, as years and wavelengths do.
  bool has_axis(Index i, bool from_zero) const {
    std::vector<double> numbers;
    for (const CsvField& field : head_[i].fields) {
      if (const auto number = parse_cell_number(field.text, '.')) numbers.push_back(*number);
    }
    if (numbers.size() < 3) return false;
    for (std::size_t j = 1; j < numbers.size(); ++j) {
      const double step = numbers[j] - numbers[j - 1];
      if (from_zero ? step != 1 || numbers[0] != 0 : step * (numbers[1] - numbers[0]) <= 0) {
        return false;
      }
    }
    return true;
  }

  bool has_known_name(Index i) const {
    for (Index j = 0; j < size_of(head_[i].fields); ++j) {
      const std::string_view text = head_[i].fields[j].text;
      if (head_.kind(i, j) != CellKind::word) continue;
      const bool known = (text.size() > 1 && judge_label_name(text) != LabelName::none) ||
                         expected_.find(fold_case(text)) >= 0;
      if (known && !head_.recurs(i, j)) return true;
    }
    return false;
  }

  /// Whether the word in some field of record i is alone in a column where all others repeat.
  bool has_lone_word(Index i) const {
    for (Index j = 0; j < std::min(head_.usual(), size_of(head_[i].fields)); ++j) {
      if (head_.kind(i, j) != CellKind::word) continue;
      Dictionary below;
      for (Index k = i + 1; k < head_.size(); ++k) {
        if (head_.is_regular(k)) below.add(head_[k].fields[j].text);
      }
      if (2 * below.size() < head_.size() - i) return true;
    }
    return false;
  }

  /// Judges a first row that has few or no words above numbers.
  bool is_header(Index i) const {
    const Index words = head_.count(i, CellKind::word);
    const Index numbers = head_.count(i, CellKind::number);
    if (!head_.shift_as_header(i)) return words > numbers;
    if (is_worded(i) && head_.above_numbers(i, CellKind::word) > 1) return true;
    if (has_known_name(i)) return true;
    const Index recurring = head_.recurring_words(i);
    if (recurring > 0) {
      if (numbers > 0) return false;
      // A column named smoker may hold "smoker"; but a row of data has few words of its own.
      const bool names = head_.distinct_texts(i) == words;
      const Index alone = names ? head_.words_alone(i) : 0;
      if (alone >= 2 && 2 * alone >= words) return true;
      if (2 * recurring >= words && !is_worded(i) && 5 * alone < words) return false;
    } else if (numbers == 0 && head_.numeric_columns() == 0) {
      return true;
    } else if (has_axis(i, true)) {
      if (numbers > 5 || has_lone_word(i)) return true;
    } else if (has_axis(i, false) && has_lone_word(i)) {
      if (numbers > 5) return true;
    } else if (head_.above_numbers(i, CellKind::word) == 0) {
      return false;
    }
    fail(Fault::data, "line ", head_[i].line, " may be the header or a row of data; give ",
         option_flag("header", "yes"), " or ", option_flag("header", "no"));
  }

  const CsvHead& head_;
  bool skips_;
  Dictionary expected_;
  Index header_ = -1;
  Index data_ = 0;
};

/// The fields of a record as they are, moved right by `shift` and filled up to `width`.
std::vector<std::string> raw_fields(const CsvRecord& record, Index shift, Index width,
                                    const CsvSyntax& syntax) {
  std::vector<std::string> fields(width, syntax.empty_field());
  for (Index j = std::max<Index>(shift, 0); j < std::min(width, record.shape.fields + shift); ++j) {
    fields[j] = record.fields[j - shift].raw;
  }
  return fields;
}

/// Returns the names.
std::vector<std::string> take_header(const CsvHead& head, Index i, Index data, CsvLayout& layout) {
  const CsvRecord& record = head[i];
  const auto fit = layout.has_short_rows ? std::nullopt : head.shift_as_header(i);
  const Index shift = fit.value_or(0);
  const Index named = record.shape.filled + shift;
  std::vector<std::string> names(fit ? std::max(named, head.filled_from(data)) : named);
  for (Index j = std::max<Index>(shift, 0); j < named; ++j) {
    names[j] = compose_accents(record.fields[j - shift].value());
  }
  layout.header = {raw_fields(record, shift, size_of(names), layout.syntax)};
  // NumPy writes its header as a comment.
  if (!names.empty() && layout.header[0][0].substr(0, 2) == "# " && names[0] != "#") {
    names[0] = trim_cell(std::string_view(names[0]).substr(1));
  }
  layout.shape.unnamed_first = names.size() > 1 && names[0].empty() && !names[1].empty();
  if (shift > 0) {
    layout.shape.warnings.emplace_back(
        "the header is one name short, so the first column is taken as row names");
  }
  return names;
}

/// Whether a column's first rows are too varied for classes, and short enough for doubles.
bool has_varied_numbers(const CsvHead& head, Index data, Index j) {
  Dictionary numbers;
  for (Index i = data; i < head.size(); ++i) {
    if (j >= head[i].shape.fields || head.kind(i, j) != CellKind::number) continue;
    const std::string_view text = head[i].fields[j].text;
    if (is_long_integer(text)) return false;
    numbers.add(text);
  }
  return numbers.size() > kManyValues && 2 * numbers.size() > head.size() - data;
}

void describe_first_rows(const CsvHead& head, Index data, const Options& options, FileShape& file) {
  const Index width = size_of(file.columns);
  std::vector<MarkEvidence> evidence(width);
  Indices lead(width);  // of numbers over ten times the words
  for (ColumnShape& column : file.columns) column.blank = true;
  for (Index i = data; i < head.size(); ++i) {
    file.first_cells.push_back(head[i].fields[0].value());
    for (Index j = 0; j < std::min(width, head[i].shape.fields); ++j) {
      if (!is_missing_mark(head[i].fields[j].text)) file.columns[j].blank = false;
      if (head.kind(i, j) == CellKind::word) lead[j] -= 10;
      if (head.kind(i, j) != CellKind::number) continue;
      ++lead[j];
      evidence[j].add(head[i].fields[j].text);
    }
  }
  for (Index j = 0; j < width; ++j) {
    if (lead[j] >= 0) file.evidence.add(evidence[j]);
  }
  const DecimalMark given = options.decimal;
  for (Index j = 0; j < width; ++j) {
    ColumnShape& column = file.columns[j];
    column.spelled = lead[j] < 0;
    column.mark = column.spelled ? kNoMark : evidence[j].decide(file.evidence, file.delimiter);
    if (given != DecimalMark::automatic) column.mark = given == DecimalMark::point ? '.' : ',';
    column.varied = head.size() - data > kManyValues && has_varied_numbers(head, data, j);
  }
}

void report_skipped_lines(const CsvHead& head, const HeaderSearch& search, FileShape& file) {
  std::vector<std::string> lines;
  for (Index i = 0; i < search.data(); ++i) {
    if (i != search.header() && !head[i].shape.is_comment()) lines.push_back(concat(head[i].line));
  }
  if (lines.empty()) return;
  file.warnings.push_back(concat(
      "passed over as titles or units: ", lines.size() > 1 ? "lines " : "line ", some_of(lines),
      " (", option_flag("skip"), " and ", option_flag("header"), " say where the table starts)"));
}

}  // namespace

CsvLayout find_csv_layout(TextSource& source, const CsvSyntax& syntax, const Options& options,
                          const std::vector<std::string>& expected, EmptyRows empty_rows) {
  CsvLayout layout;
  layout.empty_rows = empty_rows;
  layout.syntax = syntax;
  FileShape& file = layout.shape;
  file.delimiter = syntax.delimiter();
  const CsvHead head(source, syntax);
  const Index orange_rows = options.header == HasHeader::no ? 0 : orange_header_rows(head);
  std::optional<HeaderSearch> search;
  if (orange_rows == 0) search.emplace(head, options, expected);
  const Index header = search ? search->header() : 0;
  const Index data = search ? search->data() : orange_rows;
  file.headerless = header < 0;
  layout.has_short_rows = orange_rows > 0 && !options.transpose;
  std::vector<std::string> names =
      file.headerless ? std::vector<std::string>(std::max<Index>(head.filled_from(data), 1))
                      : take_header(head, header, data, layout);
  if (header == 0) layout.header_line = head.unmistakable_first_line();
  make_names_unique(names, file.warnings);
  for (std::string& name : names) file.columns.emplace_back().name = std::move(name);
  describe_first_rows(head, data, options, file);
  if (search) {
    report_skipped_lines(head, *search, file);
  } else {
    heed_orange_header(head, orange_rows, file);
    for (Index i = 1; i < data; ++i) {
      layout.header.push_back(raw_fields(head[i], 0, layout.width(), syntax));
    }
  }
  const std::string_view first = head[file.headerless ? data : header].raw;
  layout.line_end = first.substr(first.find_last_not_of("\r\n") + 1);
  std::size_t start = head.offset(data);
  if (empty_rows == EmptyRows::kept)
    start = data == 0 ? 0 : head.offset(data - 1) + head[data - 1].raw.size();
  if (start > 0) source.advance(start, count_lines(source.peek(start)).all);
  return layout;
}

}  // namespace gbfrs
