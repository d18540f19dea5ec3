// `gbfrs select` with other constants for the default method, for the accuracy comparison:
//
//   varied select FILE [--constant NAME=VALUE]... [--OPTION VALUE]...
//
// It prints the selection as JSON.
#include <algorithm>
#include <iostream>

#include "base/error.h"
#include "constants/constants.h"
#include "io/read/read.h"
#include "io/report/report.h"
#include "select/select.h"

namespace {

using namespace gbfrs;

void set_constant(const std::string& setting, MethodConstants& constants) {
  const std::size_t equals = setting.find('=');
  const auto value = parse_number(setting.substr(equals + 1));
  for (const NamedConstant& constant : named_constants()) {
    if (!value || setting.substr(0, equals) != constant.name) continue;
    constants.*constant.member = *value;
    return;
  }
  fail(Fault::option, "'", setting, "' is not a constant's name, = and a number");
}

std::string selection_for(const std::vector<std::string>& words) {
  if (words.size() < 2 || words.size() % 2 != 0)
    fail(Fault::argument,
         "usage: varied select FILE [--constant NAME=VALUE]... [--OPTION VALUE]...");
  MethodConstants constants = default_constants();
  Options options;
  for (std::size_t i = 2; i < words.size(); i += 2) {
    std::string name = words[i].substr(2);
    std::replace(name.begin(), name.end(), '-', '_');
    if (name == "constant") {
      set_constant(words[i + 1], constants);
    } else if (name != "format") {
      options.set(name, words[i + 1]);
    }
  }
  Run run(options);
  run.constants = &constants;
  const Table table = read_table(words[1], options, run.progress, run.for_each());
  return selection_json(select_features(summarize(table, run), run));
}

}  // namespace

int main(int count, char** words) {
  try {
    std::cout << selection_for({words + 1, words + count});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
  }
}
