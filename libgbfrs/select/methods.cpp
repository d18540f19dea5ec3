#include "select/methods.h"

#include "balls/purity_balls.h"
#include "base/text.h"

namespace gbfrs {

const std::vector<Method>& method_table() {
  // At these limits one step of the search takes a processor about an hour. Most pairs of balls are
  // ruled out cheaply, while the baselines measure every pair of rows.
  constexpr double kBallWork = 2e14;
  constexpr double kPairWork = 1e13;
  static const std::vector<Method> table = {
#define GBFRS_WORD(member, word, help, ...) {word, __VA_ARGS__},
#include "base/options/methods.inc"
#undef GBFRS_WORD
  };
  return table;
}

const Method& method_of(const Options& options) {
  return method_table()[static_cast<int>(options.method)];
}

std::string methods_where(const std::function<bool(const Method&)>& test) {
  std::vector<std::string> names;
  for (const Method& method : method_table()) {
    if (test(method)) names.emplace_back(method.name);
  }
  const std::string last = names.back();
  names.pop_back();
  return names.empty() ? last : concat(join(names, ", "), " and ", last);
}

}  // namespace gbfrs
