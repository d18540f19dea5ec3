#include <cmath>

#include "base/text.h"
#include "io/report/report_format.h"

namespace gbfrs::report {
namespace {

/// A signed number, such as the class -1, is no formula.
bool starts_a_formula(std::string_view text) {
  const std::size_t first = text.find_first_not_of(' ');
  return first != std::string_view::npos && first == text.find_first_of("=+-@\t\r\n") &&
         !parse_number(text);
}

}  // namespace

std::string csv_text(std::string_view text) {
  std::string cell = concat(starts_a_formula(text) ? "'" : "", text);
  const bool padded = !cell.empty() && (cell.front() == ' ' || cell.back() == ' ');
  if (!padded && cell.find_first_of(",;\"\t\r\n") == std::string::npos) return cell;
  std::string quoted = "\"";
  for (const char c : cell) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string csv_number(double value) { return std::isfinite(value) ? format_number(value) : ""; }

std::string csv_line(const Texts& cells) { return join(cells, ",") + "\n"; }

}  // namespace gbfrs::report
