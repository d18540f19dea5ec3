// gbfrs.h with exceptions, owned handles and strings.
#pragma once

#include <gbfrs.h>

#include <algorithm>
#include <memory>
#include <sstream>
#include <stdexcept>
#include <string>

namespace cli {

class Failure : public std::runtime_error {
 public:
  Failure(gbfrs_status status, const std::string& message)
      : std::runtime_error(message), status_(status) {}
  gbfrs_status status() const { return status_; }

 private:
  gbfrs_status status_;
};

[[noreturn]] inline void bad_usage(const std::string& message) {
  throw Failure(GBFRS_ERROR_ARGUMENT, message);
}

inline std::string flag_of(std::string name) {
  std::replace(name.begin(), name.end(), '_', '-');
  return "--" + name;
}

/// A text in quotes, which a POSIX shell hands on as it is.
inline std::string for_shell(const std::string& text) {
  std::string quoted = "'";
  for (const char c : text) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

/// Joins the parts of a message of the library, with each option as its flag.
inline std::string with_flags(const std::string& message) {
  std::istringstream parts(message);
  parts.exceptions(std::ios::badbit);
  const auto next = [&parts] {
    std::string part;
    std::getline(parts, part, '\x1F');
    return part;
  };
  std::string text = next();
  for (std::string kind = next(); !kind.empty(); kind = next()) {
    text += flag_of(next());
    const std::string value = kind == "text" ? for_shell(next()) : next();
    if (!value.empty()) text += " " + value;
    text += next();
  }
  return text;
}

inline void check(gbfrs_status status) {
  if (status != GBFRS_OK) throw Failure(status, with_flags(gbfrs_last_error_parts()));
}

template <class Handle>
using Owned = std::unique_ptr<Handle, void (*)(Handle*)>;

/// The handle that `create(inputs..., &handle)` gives.
template <class Handle, class Create, class... Inputs>
Owned<Handle> make(void (*release)(Handle*), Create create, Inputs... inputs) {
  Handle* handle = nullptr;
  check(create(inputs..., &handle));
  return {handle, release};
}

/// The text that `get(inputs..., out, capacity, &length)` gives.
template <class Get, class... Inputs>
std::string text_from(Get get, Inputs... inputs) {
  int64_t length = 0;
  check(get(inputs..., nullptr, 0, &length));
  std::string text(length + 1, '\0');
  check(get(inputs..., text.data(), length + 1, &length));
  text.resize(length);
  return text;
}

template <class Count, class Handle>
int64_t count_from(Count count, Handle handle, const char* what) {
  int64_t value = 0;
  check(count(handle, what, &value));
  return value;
}

/// The path "-" is standard output.
inline void write_to(const std::string& path, const std::string& text) {
  check(gbfrs_report_save(reinterpret_cast<const uint8_t*>(text.data()),
                          static_cast<int64_t>(text.size()), path.c_str()));
}

}  // namespace cli
