#include "base/error.h"

namespace gbfrs {

void fail_with(Fault fault, std::initializer_list<TextPart> parts) {
  throw Error(fault, TextPart::joined(parts));
}

}  // namespace gbfrs
