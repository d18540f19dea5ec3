#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace gbfrs {

/// A parsed JSON value. Unlike the trees of nlohmann-json it is freed without allocating.
struct JsonValue {
  enum class Kind { null, flag, integer, real, text, array, object };

  Kind kind = Kind::null;
  std::string key;   ///< its key, if it is a member of an object
  std::string text;  ///< a string, or the spelling of an integer or a flag
  double number = 0;
  std::vector<JsonValue> items;  ///< of an array or object
};

/// Throws Fault::data, with the line and column, if `bytes` are not JSON or nest absurdly deep.
/// The document's array `long_array` is left empty: its items go to `take_item`, one at a time.
JsonValue parse_json(std::string_view bytes, std::string_view long_array,
                     const std::function<void(const JsonValue&)>& take_item);

}  // namespace gbfrs
