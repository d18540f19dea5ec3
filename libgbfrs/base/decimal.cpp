#include "base/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <iomanip>
#include <limits>
#include <locale>
#include <sstream>

#include "base/text.h"

namespace gbfrs {
namespace {

std::string with_decimals(double value, std::ios::fmtflags notation, int decimals) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.setf(notation, std::ios::floatfield);
  text << std::setprecision(decimals) << value;
  return text.str();
}

}  // namespace

std::string scientific_text(double value, int digits) {
  return with_decimals(value, std::ios::scientific, digits - 1);
}

std::string shortest_text_by_trial(double value) {
  if (!std::isfinite(value)) return scientific_text(value, 1);
  // Bisects: a text that reads back still does with more digits.
  int too_few = 0;
  int digits = std::numeric_limits<double>::max_digits10;
  while (digits - too_few > 1) {
    const int middle = (too_few + digits) / 2;
    (parse_number(scientific_text(value, middle)) == value ? digits : too_few) = middle;
  }
  std::string scientific = scientific_text(value, digits);
  const int exponent = std::stoi(scientific.substr(scientific.find('e') + 1));
  std::string fixed = with_decimals(value, std::ios::fixed, std::max(0, digits - 1 - exponent));
  return fixed.size() <= scientific.size() ? fixed : scientific;
}

std::string shortest_text(double value) {
#if (defined(__APPLE__) && __ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__ < 130300) || \
    (defined(__GLIBCXX__) && !defined(__cpp_lib_to_chars))
  return shortest_text_by_trial(value);
#else
  std::array<char, 32> buffer{};
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr};
#endif
}

}  // namespace gbfrs
