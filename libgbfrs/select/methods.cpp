#include "select/methods.h"

#include <algorithm>

#include "balls/purity_balls.h"
#include "base/text.h"

namespace gbfrs {

const std::vector<Method>& method_table() {
  // At these limits one step of the search takes a processor about an hour. Most pairs of balls are
  // ruled out cheaply, while the baselines measure every pair of rows.
  constexpr double kBallWork = 2e14;
  constexpr double kPairWork = 1e13;
  // clang-format off
  static const std::vector<Method> table = {
    // name     criterion     cover             balls  number time   work       sweeps
    {"robust",  nullptr,      nullptr,          true,  true,  true,  0,         {}},
    {"paper",   make_paper,   purity_balls,     true,  true,  false, kBallWork, {{"purity", 60, 100, 5}}},
    {"frs",     make_paper,   single_row_balls, false, true,  false, kBallWork, {}},
    {"fnrs",    make_fnrs,    nullptr,          false, false, false, kPairWork,
     {{"radius", 10, 50, 5}, {"inclusion", 50, 100, 5}}},
    {"handi",   make_handi,   nullptr,          false, false, false, kPairWork, {{"radius", 0, 100, 5}}},
    {"far-fie", make_far_fie, nullptr,          false, false, false, kPairWork, {}},
    {"fs-ndem", make_fs_ndem, nullptr,          false, false, false, kPairWork, {{"radius", 10, 20, 2}}},
    {"frdmar",  make_frdmar,  nullptr,          false, false, false, kPairWork, {}},
  };
  // clang-format on
  return table;
}

const Method& method_of(const Options& options) {
  const std::string name = options.text("method");
  return *std::find_if(method_table().begin(), method_table().end(),
                       [&name](const Method& method) { return name == method.name; });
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
