// The version and build information.
#include "api_barrier.h"
#include "api_outputs.h"
#include "kernels/instruction_set.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

std::string compiler_name() {
#if defined(__clang__)
  return concat("Clang ", __clang_major__, ".", __clang_minor__);
#elif defined(__GNUC__)
  return concat("GCC ", __GNUC__, ".", __GNUC_MINOR__);
#elif defined(_MSC_VER)
  return concat("MSVC ", _MSC_VER);
#else
  return "an unknown compiler";
#endif
}

}  // namespace

const char* gbfrs_version(void) { return GBFRS_VERSION; }

const char* gbfrs_instruction_set(void) { return instruction_set(); }

gbfrs_status gbfrs_build_info(char* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(concat("gbfrs ", GBFRS_VERSION, ", built with ", compiler_name(), ", using ",
                     instruction_set(), " (available: ", join(instruction_sets(), ", "), ")"));
  });
}
