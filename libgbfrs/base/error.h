#pragma once

#include <stdexcept>
#include <string>

#include "base/text.h"

namespace gbfrs {

/// What went wrong. The C API has one status for each.
enum class Fault { argument, option, data, io, buffer, memory, cancelled };

class Error : public std::runtime_error {
 public:
  Error(Fault fault, const std::string& message) : std::runtime_error(message), fault_(fault) {}
  Fault fault() const { return fault_; }

 private:
  Fault fault_;
};

[[noreturn]] void fail_with(Fault fault, std::initializer_list<TextPart> parts);

/// Throws an Error whose message is the parts, joined. Rows and columns in a message count from 1.
template <class... Parts>
[[noreturn]] void fail(Fault fault, const Parts&... parts) {
  fail_with(fault, {TextPart(parts)...});
}

}  // namespace gbfrs
