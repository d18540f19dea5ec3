#pragma once

#include <string>
#include <vector>

namespace gbfrs {

/// The name of the widest instruction set that both this build and this processor have.
const char* instruction_set();

/// All of those, widest first.
std::vector<std::string> instruction_sets();

}  // namespace gbfrs
