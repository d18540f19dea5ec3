#pragma once

#include <stdexcept>
#include <string>

#include "base/options/mentions.h"
#include "base/text.h"

namespace gbfrs {

/// What went wrong. The C API has one status for each.
enum class Fault { argument, option, data, io, buffer, memory, cancelled };

class Error : public std::runtime_error {
 public:
  Error(Fault fault, const std::string& message)
      : std::runtime_error(without_marks(message)), fault_(fault), marked_(message) {}
  Fault fault() const { return fault_; }
  /// The message with the marks of the options that it names, for passing it on.
  const char* marked() const { return marked_.what(); }

 private:
  Fault fault_;
  std::runtime_error marked_;  // a text that is copied without throwing
};

[[noreturn]] void fail_with(Fault fault, std::initializer_list<TextPart> parts);

/// Throws an Error whose message is the parts, joined. Rows and columns in a message count from 1,
/// and options are named by option_flag() or option_name().
template <class... Parts>
[[noreturn]] void fail(Fault fault, const Parts&... parts) {
  fail_with(fault, {TextPart(parts)...});
}

}  // namespace gbfrs
