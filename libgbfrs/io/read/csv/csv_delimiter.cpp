#include "io/read/csv/csv_delimiter.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "io/read/csv/csv_head.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

/// In order of preference: a comma is the likeliest to be part of a cell, after a space.
constexpr std::pair<Delimiter, char> kDelimiters[] = {{Delimiter::tab, '\t'},
                                                      {Delimiter::semicolon, ';'},
                                                      {Delimiter::pipe, '|'},
                                                      {Delimiter::comma, ','},
                                                      {Delimiter::space, ' '}};

/// How well a delimiter cuts a sample.
struct DelimiterFit {
  double even = 0;      // the share of records with the usual number of fields, if that is above 1
  double numbers = 0;   // the share of their fields that are numbers
  Index quoted = 0;     // fields
  Index misquoted = 0;  // fields with a quote that does not pair up
};

DelimiterFit fit_of_syntax(const CsvSyntax& syntax, std::string_view text, TextSource& source) {
  const char quote = syntax.empty_field()[0];
  DelimiterFit fit;
  std::vector<CsvRecord> records;
  Index broken = 0;
  Index line = 1;
  for (skip_empty_lines(text, line, source); !text.empty(); skip_empty_lines(text, line, source)) {
    CsvRecord record;
    try {
      syntax.read_record(text, line, record);
    } catch (const Error&) {
      // This may be the wrong delimiter. With the right one, the fault is reported later.
      if (size_of(record.fields) > kMaxColumns) return {1, 1};
      text.remove_prefix(after_line(text, 0));
      ++broken;
      continue;
    }
    for (const CsvField& field : record.fields) {
      if (field.form != CsvField::Form::plain) {
        ++fit.quoted;
      } else if (!field.text.empty() &&
                 (field.text.front() == quote || field.text.back() == quote)) {
        ++fit.misquoted;
      }
    }
    if (record.shape.filled > 0) records.push_back(std::move(record));
  }
  // Lines without the delimiter may be titles, however many they are.
  const auto first = std::find_if(records.begin(), records.end(),
                                  [](const CsvRecord& record) { return record.shape.fields > 1; });
  const Index titles = first - records.begin();
  records.erase(records.begin(), first);
  const Index usual = usual_field_count(records);
  fit.misquoted += broken;
  if (usual < 2) return {};
  double even = 0;
  auto all = static_cast<double>(broken + titles);
  double fields = 0;
  double numbers = 0;
  Index looked_at = 0;
  for (const CsvRecord& record : records) {
    const bool fits = record.shape.fields >= usual && record.shape.filled <= usual;
    all += fits || !record.shape.is_comment() ? 1 : 0;
    if (!fits) continue;
    ++even;
    // A header that starts with # fits only the right delimiter, and must not count against it.
    if (record.shape.is_comment() && fields == 0 && &record != &records.back()) continue;
    if (++looked_at > 20) continue;
    for (Index j = 0; j < std::min<Index>(usual, 20); ++j, ++fields) {
      numbers += kind_of_cell(record.fields[j].text) == CellKind::number ? 1 : 0;
    }
  }
  fit.even = even / all;
  fit.numbers = numbers / std::max(fields, 1.0);
  return fit;
}

/// Double quotes that are doubled within a field, unless the text shows another habit.
CsvSyntax likeliest_quotes(char delimiter, std::string_view text, TextSource& source) {
  const CsvSyntax usual(delimiter);
  const CsvSyntax with_backslashes(delimiter, '"', true);
  if (text.find("\\\"") != std::string_view::npos) {
    const bool better = fit_of_syntax(with_backslashes, text, source).misquoted <
                        fit_of_syntax(usual, text, source).misquoted;
    return better ? with_backslashes : usual;
  }
  if (text.find('\'') != std::string_view::npos) {
    const CsvSyntax single(delimiter, '\'', true);
    const DelimiterFit fit = fit_of_syntax(single, text, source);
    const DelimiterFit rival = fit_of_syntax(usual, text, source);
    if (fit.quoted > 10 * fit.misquoted && rival.quoted == 0 && fit.even >= rival.even)
      return single;
  }
  // Quotes between spaces are most likely R's.
  return delimiter == ' ' ? with_backslashes : usual;
}

char likeliest_delimiter(std::string_view text, TextSource& source) {
  std::string present;
  for (const auto& [name, delimiter] : kDelimiters) {
    if (text.find(delimiter) != std::string_view::npos) present += delimiter;
  }
  if (present.size() == 1 && present != " ") return present[0];
  char best = ',';
  DelimiterFit best_fit;
  for (const char delimiter : present) {
    const DelimiterFit fit = fit_of_syntax(likeliest_quotes(delimiter, text, source), text, source);
    // Numbers that come out whole weigh more than a title or a ragged line that does not fit.
    const double gain = fit.even - best_fit.even + (fit.numbers - best_fit.numbers) / 2;
    const bool no_better = fit.numbers <= best_fit.numbers || fit.even < best_fit.even;
    const bool unfounded =
        delimiter == ' ' && (fit.even < 0.5 || (best_fit.even >= 0.5 && no_better));
    if (gain > 0 && !unfounded) {
      best = delimiter;
      best_fit = fit;
    }
  }
  return best;
}

}  // namespace

CsvSyntax find_csv_syntax(TextSource& source, const Options& options) {
  std::string_view first = source.peek(1);
  if (first[0] == '"') first.remove_prefix(1);
  char chosen = 0;
  for (const auto& [name, delimiter] : kDelimiters) {
    if (first.size() < 9 && first.substr(0, 5) == concat("sep=", delimiter)) chosen = delimiter;
  }
  if (chosen != 0) source.next_line();
  for (const auto& [name, delimiter] : kDelimiters) {
    if (options.delimiter == name) chosen = delimiter;
  }
  const std::size_t size = sample_size(source);
  const std::string_view sample = size == 0 ? std::string_view() : source.peek(size);
  return likeliest_quotes(chosen != 0 ? chosen : likeliest_delimiter(sample, source), sample,
                          source);
}

}  // namespace gbfrs
