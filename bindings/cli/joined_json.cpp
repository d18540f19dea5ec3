#include "joined_json.h"

#include <nlohmann/json.hpp>

namespace cli {

std::string joined_json(const std::string& first, const std::string& second) {
  using Json = nlohmann::ordered_json;
  Json members = Json::parse(second);
  Json joined = Json::parse(first);
  for (const auto& member : members.items()) joined[member.key()] = std::move(member.value());
  // In ASCII, so that no character in a name can garble a terminal.
  return joined.dump(2, ' ', true) + "\n";
}

}  // namespace cli
