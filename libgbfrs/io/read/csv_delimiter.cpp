#include "io/read/csv_delimiter.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "io/read/csv_head.h"
#include "io/read/limits.h"

namespace gbfrs {
namespace {

/// In order of preference: a comma is the likeliest to be part of a cell, after a space.
constexpr std::pair<const char*, char> kDelimiters[] = {
    {"tab", '\t'}, {"semicolon", ';'}, {"pipe", '|'}, {"comma", ','}, {"space", ' '}};

/// How well a delimiter cuts a sample.
struct DelimiterFit {
  double even = 0;     // the share of records with the usual number of fields, if that is above 1
  double numbers = 0;  // the share of their fields that are numbers
};

DelimiterFit fit_of_delimiter(char delimiter, std::string_view text) {
  std::vector<CsvRecord> records;
  Index broken = 0;
  for (Index line = 1; !text.empty();) {
    CsvRecord record;
    try {
      CsvSyntax(delimiter).read_record(text, line, record);
    } catch (const Error&) {
      // This may be the wrong delimiter. With the right one, the fault is reported later.
      if (size_of(record.fields) > kMaxColumns) return {1, 1};
      text.remove_prefix(after_line(text, 0));
      ++broken;
      continue;
    }
    if (record.shape.filled > 0) records.push_back(std::move(record));
  }
  // Lines without the delimiter may be titles, however many they are.
  const auto first = std::find_if(records.begin(), records.end(),
                                  [](const CsvRecord& record) { return record.shape.fields > 1; });
  const Index titles = first - records.begin();
  records.erase(records.begin(), first);
  const Index usual = usual_field_count(records);
  if (usual < 2) return {};
  double even = 0;
  auto all = static_cast<double>(broken + titles);
  double fields = 0;
  double numbers = 0;
  for (const CsvRecord& record : records) {
    const bool fits = record.shape.fields >= usual && record.shape.filled <= usual;
    all += fits || !record.shape.is_comment() ? 1 : 0;
    if (!fits) continue;
    ++even;
    for (Index j = 0; j < std::min<Index>(usual, 20) && even <= 20; ++j, ++fields) {
      numbers += kind_of_cell(record.fields[j].text) == CellKind::number ? 1 : 0;
    }
  }
  return {even / all, numbers / fields};
}

char likeliest_delimiter(std::string_view text) {
  std::string present;
  for (const auto& [name, delimiter] : kDelimiters) {
    if (text.find(delimiter) != std::string_view::npos) present += delimiter;
  }
  if (present.size() == 1 && present != " ") return present[0];
  char best = ',';
  DelimiterFit best_fit;
  for (const char delimiter : present) {
    const DelimiterFit fit = fit_of_delimiter(delimiter, text);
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

char find_delimiter(TextSource& source, const Options& options) {
  std::string_view first = source.peek(1);
  if (first[0] == '"') first.remove_prefix(1);
  char announced = 0;
  for (const auto& [name, delimiter] : kDelimiters) {
    if (first.size() < 9 && first.substr(0, 5) == concat("sep=", delimiter)) announced = delimiter;
  }
  if (announced != 0) source.next_line();
  for (const auto& [name, delimiter] : kDelimiters) {
    if (options.is("delimiter", name)) return delimiter;
  }
  if (announced != 0) return announced;
  return likeliest_delimiter(source.peek(sample_size(source)));
}

}  // namespace gbfrs
