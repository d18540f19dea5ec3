#include "io/csv_layout.h"

#include <algorithm>

#include "io/assemble.h"
#include "io/csv_sample.h"
#include "table/error.h"
#include "table/names.h"
#include "table/unicode.h"

namespace gbfrs {
namespace {

/// The first records of a file that are not blank, and what they show of each other.
class CsvHead {
 public:
  CsvHead(TextSource& source, const CsvSyntax& syntax) {
    const std::size_t size = sample_size(source);
    if (size > 0) text_ = source.peek(syntax.end_of_records(source, 0, size));
    Index line = source.line();
    for (std::string_view rest = text_; !rest.empty();) {
      CsvRecord record;
      syntax.read_record(rest, line, record);
      if (record.shape.filled > 0) records_.push_back(std::move(record));
    }
    if (records_.empty()) fail(Fault::data, "the file is empty but for blank lines");
    usual_ = usual_field_count(records_);
    describe_columns();
  }

  Index size() const { return size_of(records_); }
  const CsvRecord& operator[](Index i) const { return records_[i]; }
  /// Where record i, or the end for size(), lies in the source's window.
  std::size_t offset(Index i) const {
    return i < size() ? records_[i].raw.data() - text_.data() : text_.size();
  }
  Index usual() const { return usual_; }
  Index numeric_columns() const { return numeric_columns_; }
  bool is_regular(Index i) const { return records_[i].shape.fields == usual_; }
  /// The columns up to the last that has a cell in a regular record from `first` on.
  Index filled_from(Index first) const { return filled_from_[first]; }
  CellKind kind(Index i, Index field) const { return kinds_[i][field]; }

  /// If record i were the header: the column of its first field, or nothing if it does not fit.
  /// That is 1 where R has left the row names unnamed, and -1 where "#" is a field of its own.
  std::optional<Index> shift_as_header(Index i) const {
    const RowShape& shape = records_[i].shape;
    if (shape.fields == usual_ + 1 && shape.filled == shape.fields && shape.first_text == "#") {
      return -1;
    }
    if (shape.fields >= filled_from(i + 1) && shape.filled <= usual_) return 0;
    if (shape.filled == usual_ - 1 && has_row_names(i + 1)) return 1;
    return std::nullopt;
  }

  /// How many fields of this kind record i has above columns of numbers.
  Index above_numbers(Index i, CellKind kind) const {
    const Index shift = shift_as_header(i).value_or(0);
    Index count = 0;
    for (Index j = std::max<Index>(shift, 0); j < usual_ && j - shift < size_of(kinds_[i]); ++j) {
      count += numeric_[j] && kinds_[i][j - shift] == kind ? 1 : 0;
    }
    return count;
  }

  /// How many of the words of record i come again below it, in their columns.
  Index recurring_words(Index i) const {
    Index count = 0;
    for (Index j = 0; j < std::min(usual_, size_of(kinds_[i])); ++j) {
      if (kinds_[i][j] != CellKind::word) continue;
      const auto repeats = [&](const CsvRecord& below) {
        return below.shape.fields == usual_ && below.fields[j].text == records_[i].fields[j].text;
      };
      count += std::any_of(records_.begin() + i + 1, records_.end(), repeats) ? 1 : 0;
    }
    return count;
  }

  Index count(Index i, CellKind kind) const {
    return std::count(kinds_[i].begin(), kinds_[i].end(), kind);
  }

  Index distinct_texts(Index i) const {
    Dictionary texts;
    texts.add("");
    for (const CsvField& field : records_[i].fields) texts.add(field.text);
    return texts.size() - 1;
  }

 private:
  void describe_columns() {
    Indices balance(usual_);  // numbers less words, each doubled but for the words of first rows
    kinds_.resize(size());
    filled_from_.resize(size() + 1);
    for (Index i = size() - 1, below = 0; i >= 0; --i) {
      for (const CsvField& field : records_[i].fields)
        kinds_[i].push_back(kind_of_cell(field.text));
      filled_from_[i] = std::max(filled_from_[i + 1], is_regular(i) ? records_[i].shape.filled : 0);
      // The first record may be the header, and the next few may be more of it.
      if (!is_regular(i) || i == 0 ||
          (records_[i].shape.is_comment() && below > 0 && count(i, CellKind::number) == 0))
        continue;
      ++below;
      for (Index j = 0; j < usual_; ++j) {
        if (kinds_[i][j] == CellKind::number) balance[j] += 2;
        if (kinds_[i][j] == CellKind::word) balance[j] -= i < 3 ? 1 : 2;
      }
    }
    for (const Index lead : balance) numeric_.push_back(lead > 0);
    numeric_columns_ = std::count(numeric_.begin(), numeric_.end(), true);
  }

  /// Whether the first fields from record `first` on are all different, and quoted or words.
  bool has_row_names(Index first) const {
    Dictionary names;
    for (Index i = first; i < size(); ++i) {
      const CsvField& field = records_[i].fields[0];
      const bool named = field.form != CsvField::Form::plain || kinds_[i][0] == CellKind::word ||
                         field.text == concat(i - first + 1);
      if (!is_regular(i) || !named || names.add(field.text) != i - first) return false;
    }
    return names.size() >= 3;
  }

  std::string_view text_;
  std::vector<CsvRecord> records_;
  std::vector<std::vector<CellKind>> kinds_;
  Indices filled_from_;
  std::vector<bool> numeric_;
  Index usual_ = 0;
  Index numeric_columns_ = 0;
};

/// Tells titles, the header and rows of units from the data.
class HeaderSearch {
 public:
  HeaderSearch(const CsvHead& head, const Options& options,
               const std::vector<std::string>& expected)
      : head_(head), skips_(options.is("skip", "auto")) {
    for (const std::string& name : expected) expected_.add(fold_case(name));
    const bool wanted = !options.is("header", "no");
    if (wanted) header_ = best_worded_row();
    if (header_ < 0) {
      while (skips_ && data_ + 1 < head.size() && is_title(data_)) ++data_;
      if (options.is("header", "yes") || (wanted && is_header(data_))) header_ = data_;
    }
    if (header_ < 0) return;
    data_ = header_ + 1;
    while (data_ + 1 < head.size() && data_ <= header_ + 2 && is_units(data_)) ++data_;
  }

  /// The header's record, or -1.
  Index header() const { return header_; }
  /// The first record of data.
  Index data() const { return data_; }

 private:
  /// Whether it has words where most numbers are below it.
  bool is_worded(Index i) const {
    const Index words = head_.above_numbers(i, CellKind::word);
    return words > 0 && words >= head_.above_numbers(i, CellKind::number);
  }

  bool is_units(Index i) const {
    return head_.is_regular(i) && head_.above_numbers(i, CellKind::word) >= 2 &&
           head_.above_numbers(i, CellKind::number) == 0 && !repeats_category(i);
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
        const Index score = 2 * head_.distinct_texts(i) - (comment ? 3 : 0) + 4;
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
    if (shape.is_comment() && (!head_.is_regular(i) || shape.first_text.substr(0, 2) == "# ")) {
      return true;
    }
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
      if (is_label_name(text) || expected_.find(fold_case(text)) >= 0) return true;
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
    const Index recurring = head_.recurring_words(i);
    if (recurring > 0) {
      if (2 * recurring >= words || numbers > 0) return false;
      if (has_known_name(i)) return true;
    } else if (has_known_name(i) || (numbers == 0 && head_.numeric_columns() == 0)) {
      return true;
    } else if (has_axis(i, true)) {
      if (numbers > 5 || has_lone_word(i)) return true;
    } else if (has_axis(i, false) && has_lone_word(i)) {
      if (numbers > 5) return true;
    } else if (head_.above_numbers(i, CellKind::word) == 0) {
      return false;
    }
    fail(Fault::data, "line ", head_[i].line,
         " may be the header or a row of data; give --header yes or --header no");
  }

  const CsvHead& head_;
  bool skips_;
  Dictionary expected_;
  Index header_ = -1;
  Index data_ = 0;
};

void take_header(const CsvHead& head, Index i, Index data, CsvLayout& layout) {
  const CsvRecord& record = head[i];
  const auto fit = head.shift_as_header(i);
  const Index shift = fit.value_or(0);
  const Index named = record.shape.filled + shift;
  for (Index j = 0; j < (fit ? std::max(named, head.filled_from(data)) : named); ++j) {
    const bool there = j >= shift && j - shift < record.shape.fields;
    layout.header.emplace_back(there ? record.fields[j - shift].raw : "\"\"");
    layout.names.push_back(there ? compose_accents(record.fields[j - shift].value()) : "");
  }
  // NumPy writes its header as a comment.
  if (!layout.names.empty() && layout.header[0].substr(0, 2) == "# " && layout.names[0] != "#") {
    layout.names[0] = trim_cell(std::string_view(layout.names[0]).substr(1));
  }
  if (shift > 0) {
    layout.warnings.emplace_back(
        "the header is one name short, so the first column is taken as row names");
  }
}

void describe_numbers(const CsvHead& head, Index data, CsvLayout& layout) {
  const Index width = layout.width();
  layout.evidence.resize(width);
  Indices lead(width);  // of numbers over ten times the words
  for (Index i = data; i < head.size(); ++i) {
    for (Index j = 0; j < std::min(width, head[i].shape.fields); ++j) {
      if (head.kind(i, j) == CellKind::word) lead[j] -= 10;
      if (head.kind(i, j) != CellKind::number) continue;
      ++lead[j];
      layout.evidence[j].add(head[i].fields[j].text);
    }
  }
  for (const Index numbers : lead) layout.wordy.push_back(numbers < 0);
}

void report_skipped_lines(const CsvHead& head, const HeaderSearch& search, CsvLayout& layout) {
  std::vector<std::string> lines;
  for (Index i = 0; i < search.data(); ++i) {
    if (i != search.header() && !head[i].shape.is_comment()) lines.push_back(concat(head[i].line));
  }
  if (lines.empty()) return;
  layout.warnings.push_back(
      concat("passed over as titles or units: ", lines.size() > 1 ? "lines " : "line ",
             some_of(lines), " (--skip and --header say where the table starts)"));
}

}  // namespace

CsvLayout find_csv_layout(TextSource& source, const Options& options,
                          const std::vector<std::string>& expected) {
  CsvLayout layout;
  layout.syntax = CsvSyntax(find_delimiter(source, options));
  const CsvHead head(source, layout.syntax);
  const HeaderSearch search(head, options, expected);
  const Index data = search.data();
  if (search.header() >= 0) {
    take_header(head, search.header(), data, layout);
  } else {
    layout.names.resize(std::max<Index>(head.filled_from(data), 1));
  }
  make_names_unique(layout.names, layout.warnings);
  describe_numbers(head, data, layout);
  report_skipped_lines(head, search, layout);
  const std::string_view first = head[search.header() >= 0 ? search.header() : data].raw;
  layout.line_end = first.substr(first.find_last_not_of("\r\n") + 1);
  const std::size_t start = head.offset(data);
  if (start > 0) source.advance(start, count_lines(source.peek(start)));
  return layout;
}

}  // namespace gbfrs
