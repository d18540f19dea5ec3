#include "io/read/csv/csv_footer.h"

#include <algorithm>
#include <string>

namespace gbfrs {
namespace {

/// A word's number is its place in this text. Those before "total" are weak: they may as well be a
/// name or a state, so they make a footer only beside another word.
constexpr std::string_view kSummaryWords =
    " min max n sd se var count range mode q1 q3 25% 50% 75% all cv media missing unique"
    " total totals grandtotal subtotal sum overall mean means average avg median std stdev stddev"
    " standarddeviation stddeviation sem stderr standarderror variance minimum maximum iqr skewness"
    " kurtosis summe gesamt mittelwert durchschnitt moyenne somme totale promedio suma totaal"
    " gemiddelde 合计 合計 平均 Итого ";
constexpr auto kFirstStrongWord = static_cast<int>(kSummaryWords.find("total "));
constexpr std::size_t kMostFooterRows = 30;

}  // namespace

Footer::Footer() : line_above_(kSummaryWords.size()) {}

int Footer::kind_of_row(const RowShape& row) {
  const std::string_view text = row.first_text;
  const bool numeric = static_cast<unsigned char>(text[0]) < 'A' && text.back() != '%';
  const int otherwise = row.filled == 1 && row.fields > 2 ? kNote : kOrdinary;
  if (numeric || text.size() > 32) return otherwise;
  // "Std. Dev." and "Total (n = 90):" lose their remarks, their punctuation and their capitals.
  std::string word;
  for (const char c : text.substr(0, text.find('('))) {
    if (c == ' ' || c == '.' || c == ':' || c == '_') continue;
    word += c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
  }
  word += ' ';
  // The search goes by the first letter, which is rarer than a space.
  for (std::size_t at = 0; (at = kSummaryWords.find(word, at + 1)) != std::string_view::npos;) {
    if (kSummaryWords[at - 1] == ' ') return static_cast<int>(at);
  }
  return otherwise;
}

void Footer::see(int kind, Index line) {
  const auto same = [kind](const Row& row) { return row.kind == kind; };
  const bool continues = kind == kNote ? pending()
                                       : kind >= 0 && line_above_[kind] == 0 &&
                                             std::none_of(run_.begin(), run_.end(), same);
  run_.push_back({kind, line});
  if (continues && run_.size() <= kMostFooterRows) return;
  for (const Row& row : run_) {
    if (row.kind >= 0) line_above_[row.kind] = line_above_[row.kind] == 0 ? row.line : -1;
  }
  run_.clear();
}

Index Footer::rows() const {
  const auto from = [this](int least) {
    return std::count_if(run_.begin(), run_.end(),
                         [least](const Row& row) { return row.kind >= least; });
  };
  // In a table of states or of names, weak words are values above too.
  const bool weak_above = std::any_of(line_above_.begin(), line_above_.begin() + kFirstStrongWord,
                                      [](Index line) { return line != 0; });
  return from(kFirstStrongWord) > 0 || (from(0) > 1 && !weak_above) ? size_of(run_) : 0;
}

Index Footer::doubtful_line() const {
  const auto once = std::find_if(line_above_.begin() + kFirstStrongWord, line_above_.end(),
                                 [](Index line) { return line > 0; });
  return once == line_above_.end() ? 0 : *once;
}

}  // namespace gbfrs
