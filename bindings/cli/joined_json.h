#pragma once

#include <string>

namespace cli {

/// One JSON object with the members of two. Where both have a key, the second's value stands.
std::string joined_json(const std::string& first, const std::string& second);

}  // namespace cli
