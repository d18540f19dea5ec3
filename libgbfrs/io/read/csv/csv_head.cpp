#include "io/read/csv/csv_head.h"

#include <algorithm>
#include <map>

#include "base/dictionary.h"
#include "base/error.h"
#include "data/roles/cell_text.h"
#include "io/read/limits.h"
#include "io/read/typing/dates.h"

namespace gbfrs {

CellKind kind_of_cell(std::string_view text) {
  if (parse_cell_number(text, '.')) return CellKind::number;
  if (is_missing_mark(text) || is_missing_number(text)) return CellKind::missing;
  const Amount amount = split_amount(text);
  // 400nm may name a column.
  const std::string_view number =
      amount.unit.empty() || is_sign(amount.unit) ? amount.number : text;
  const bool numeric = parse_cell_number(number, '.') || parse_cell_number(number, ',') ||
                       parse_date(text, DateOrder::dmy) || parse_date(text, DateOrder::mdy);
  return numeric ? CellKind::number : CellKind::word;
}

std::size_t sample_size(TextSource& source) {
  std::size_t size = 0;
  std::size_t counted_bytes = 0;
  // Up to 200 lines, and fewer the longer they are.
  for (std::size_t lines = 0; lines < 200 && size < kMaxRowBytes;) {
    if (lines >= 4 && counted_bytes > (lines < 8 ? 262144 : 32768)) break;
    const std::string_view line = source.peek(size + 1).substr(size);
    if (line.empty()) break;
    size += line.size();
    // Comments are passed over, but not for ever: they may be rows.
    if (is_line_end(line[0]) || ((line[0] == '#' || line[0] == '%') && size < 1'000'000)) continue;
    counted_bytes += line.size();
    ++lines;
  }
  return size;
}

Index usual_field_count(const std::vector<CsvRecord>& records) {
  std::map<Index, double> votes;
  for (const CsvRecord& record : records) {
    const RowShape& shape = record.shape;
    votes[shape.fields] += shape.is_comment() || shape.fields == 1 ? 0.001 : 1;
  }
  Index usual = 0;
  for (const CsvRecord& record : records) {
    if (votes[record.shape.fields] > votes[usual]) usual = record.shape.fields;
  }
  return usual;
}

CsvHead::CsvHead(TextSource& source, const CsvSyntax& syntax) : delimiter_(syntax.delimiter()) {
  const std::size_t size = sample_size(source);
  if (size > 0) text_ = source.peek(syntax.end_of_records(source, 0, size));
  Index line = source.line();
  std::string_view rest = text_;
  for (skip_empty_lines(rest, line, source); !rest.empty(); skip_empty_lines(rest, line, source)) {
    CsvRecord record;
    syntax.read_record(rest, line, record);
    if (record.shape.filled > 0) records_.push_back(std::move(record));
  }
  if (records_.empty()) fail(Fault::data, "the file is empty but for blank lines");
  drop_repeats_of_first_line();
  usual_ = usual_field_count(records_);
  describe_columns();
}

void CsvHead::drop_repeats_of_first_line() {
  const CsvRecord& first = records_[0];
  const std::string_view line = first.raw.substr(0, first.raw.find_first_of("\r\n"));
  const auto repeats = [line](const CsvRecord& record) {
    return starts_with_line(record.raw, line);
  };
  if (count_lines(first.raw).all > 1 || std::all_of(records_.begin(), records_.end(), repeats))
    return;
  Index own_words = 0;
  for (Index j = 0; j < first.shape.fields && own_words < 2; ++j) {
    const std::string_view text = first.fields[j].text;
    if (kind_of_cell(text) == CellKind::number) return;
    const auto shares = [&](const CsvRecord& record) {
      return j < record.shape.fields && record.fields[j].text == text && !repeats(record);
    };
    own_words += std::none_of(records_.begin(), records_.end(), shares) ? 1 : 0;
  }
  // In a few rows of data, any word may be the only one of its kind.
  constexpr Index kRowsToJudge = 8;
  if (own_words < 2 || size() <= kRowsToJudge) return;
  first_line_ = line;
  records_.erase(std::remove_if(records_.begin() + 1, records_.end(), repeats), records_.end());
}

void CsvHead::describe_columns() {
  Indices lead(usual_);  // of numbers over words
  kinds_.resize(size());
  filled_from_.resize(size() + 1);
  for (Index i = size() - 1; i >= 0; --i) {
    const CsvRecord& record = records_[i];
    for (const CsvField& field : record.fields) kinds_[i].push_back(kind_of_cell(field.text));
    filled_from_[i] = std::max(filled_from_[i + 1], is_regular(i) ? record.shape.filled : 0);
    const bool remark = record.shape.is_comment() && count(i, CellKind::number) == 0;
    // The first record may be the header, and the next two may be more of it.
    if (!is_regular(i) || remark || i == 0) continue;
    for (Index j = 0; j < usual_; ++j) {
      if (kinds_[i][j] == CellKind::number) lead[j] += 2;
      if (kinds_[i][j] == CellKind::word) lead[j] -= i < 3 ? 1 : 2;
    }
  }
  for (const Index numbers : lead) numeric_.push_back(numbers > 0);
  numeric_columns_ = std::count(numeric_.begin(), numeric_.end(), true);
}

std::size_t CsvHead::offset(Index i) const {
  return i < size() ? records_[i].raw.data() - text_.data() : text_.size();
}

Index CsvHead::count(Index i, CellKind kind) const {
  return std::count(kinds_[i].begin(), kinds_[i].end(), kind);
}

Index CsvHead::distinct_texts(Index i) const {
  Dictionary texts;
  texts.add("");
  for (const CsvField& field : records_[i].fields) texts.add(field.text);
  return texts.size() - 1;
}

std::optional<Index> CsvHead::shift_as_header(Index i) const {
  const RowShape& shape = records_[i].shape;
  if (shape.filled == usual_ + 1 && records_[i].fields[0].text == "#") return -1;
  if (shape.fields >= filled_from(i + 1) && shape.filled <= usual_) return 0;
  if (shape.filled == usual_ - 1 && !shape.is_comment() && has_row_names(i + 1)) return 1;
  return std::nullopt;
}

/// Whether the first fields from record `first` on are all different, and written as R writes them.
bool CsvHead::has_row_names(Index first) const {
  const bool blanks = delimiter_ == ' ' || delimiter_ == '\t';
  Dictionary names;
  for (Index i = first; i < size(); ++i) {
    const CsvField& field = records_[i].fields[0];
    const bool bare_name = kinds_[i][0] == CellKind::word || field.text == concat(i - first + 1);
    const bool named = field.form != CsvField::Form::plain || (blanks && bare_name);
    if (!is_regular(i) || !named || names.add(field.text) != i - first) return false;
  }
  return names.size() >= 3;
}

Index CsvHead::above_numbers(Index i, CellKind kind) const {
  const Index shift = shift_as_header(i).value_or(0);
  Index found = 0;
  for (Index j = std::max<Index>(shift, 0); j < usual_ && j - shift < size_of(kinds_[i]); ++j) {
    found += numeric_[j] && kinds_[i][j - shift] == kind ? 1 : 0;
  }
  return found;
}

bool CsvHead::recurs(Index i, Index field) const {
  const auto repeats = [&](const CsvRecord& below) {
    return below.shape.fields == usual_ &&
           below.fields[field].text == records_[i].fields[field].text;
  };
  return field < usual_ && std::any_of(records_.begin() + i + 1, records_.end(), repeats);
}

Index CsvHead::recurring_words(Index i) const {
  Index found = 0;
  for (Index j = 0; j < size_of(kinds_[i]); ++j) {
    found += kinds_[i][j] == CellKind::word && recurs(i, j) ? 1 : 0;
  }
  return found;
}

/// By Good and Turing's estimate, a column's next word is new as often as its words are single.
double CsvHead::chance_of_new_words(Index i, Index first) const {
  if (count(i, CellKind::number) > 0) return 1;
  double chance = 1;
  for (Index j = 0; j < std::min(usual_, size_of(kinds_[i])); ++j) {
    if (kinds_[i][j] != CellKind::word) continue;
    std::map<std::string_view, Index> words;
    double cells = 0;
    for (Index k = first; k < size(); ++k) {
      if (!is_regular(k) || kinds_[k][j] == CellKind::missing) continue;
      ++cells;
      if (kinds_[k][j] == CellKind::word) ++words[records_[k].fields[j].text];
    }
    if (words.count(records_[i].fields[j].text) > 0) return 1;
    const auto once = [](const auto& entry) { return entry.second == 1; };
    chance *=
        static_cast<double>(std::count_if(words.begin(), words.end(), once) + 1) / (cells + 1);
  }
  return chance;
}

Index CsvHead::words_alone(Index i) const {
  constexpr Index kRowsToJudge = 8;
  Index found = 0;
  for (Index j = 0; j < std::min(usual_, size_of(kinds_[i])) && size() - i > kRowsToJudge; ++j) {
    if (kinds_[i][j] != CellKind::word || recurs(i, j)) continue;
    std::map<std::string_view, Index> below;
    for (Index k = i + 1; k < size(); ++k) {
      if (is_regular(k)) ++below[records_[k].fields[j].text];
    }
    const auto once = [](const auto& entry) { return entry.second == 1; };
    found += std::none_of(below.begin(), below.end(), once) ? 1 : 0;
  }
  return found;
}

}  // namespace gbfrs
