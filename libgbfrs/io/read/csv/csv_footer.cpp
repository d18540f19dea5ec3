#include "io/read/csv/csv_footer.h"

#include <algorithm>
#include <string>

namespace gbfrs {
namespace {

/// The first few may as well be a name or a state, so they make a footer only beside another one.
constexpr std::string_view kSummaryWords[] = {
    "min",          "max",     "n",          "sd",
    "se",           "var",     "count",      "range",
    "mode",         "q1",      "q3",         "25%",
    "50%",          "75%",     "all",        "cv",
    "media",        "total",   "totals",     "grandtotal",
    "subtotal",     "sum",     "overall",    "mean",
    "means",        "average", "avg",        "median",
    "std",          "stdev",   "stddev",     "standarddeviation",
    "stddeviation", "sem",     "stderr",     "standarderror",
    "variance",     "minimum", "maximum",    "iqr",
    "summe",        "gesamt",  "mittelwert", "durchschnitt",
    "moyenne",      "somme",   "totale",     "promedio",
    "suma",         "totaal",  "gemiddelde", "合计",
    "合計",         "平均",    "Итого"};
constexpr int kWeakWords = 17;
static_assert(std::size(kSummaryWords) <= 64);

}  // namespace

int Footer::summary_word(std::string_view text) {
  if (text.size() > 32 || text.empty() || (text[0] < 'A' && text.back() != '%')) return kOrdinary;
  // "Std. Dev." and "Total (n = 90):" lose their remarks, their punctuation and their capitals.
  std::string word;
  for (const char c : text.substr(0, text.find('('))) {
    if (c == ' ' || c == '.' || c == ':' || c == '_') continue;
    word += c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
  }
  const auto* found = std::find(std::begin(kSummaryWords), std::end(kSummaryWords), word);
  return found == std::end(kSummaryWords) ? kOrdinary : static_cast<int>(found - kSummaryWords);
}

void Footer::see(int word) {
  const bool repeats = word != kOrdinary && ((above_ >> word & 1U) != 0 ||
                                             std::count(run_.begin(), run_.end(), word) > 0);
  if (word != kOrdinary && !repeats) return run_.push_back(word);
  for (const int earlier : run_) above_ |= std::uint64_t{1} << earlier;
  run_.clear();
}

Index Footer::rows() const {
  const bool sure =
      std::any_of(run_.begin(), run_.end(), [](int word) { return word >= kWeakWords; });
  // In a table of states or of names, such words are values above too.
  const bool among_values = (above_ & ((1U << kWeakWords) - 1)) != 0;
  return sure || (run_.size() > 1 && !among_values) ? size_of(run_) : 0;
}

}  // namespace gbfrs
