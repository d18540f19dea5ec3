// The gbfrs program, a client of gbfrs.h.
#include <filesystem>
#include <new>

#include "commands.h"
#include "library.h"
#include "terminal.h"

namespace cli {
namespace {

constexpr int kBadData = 1;
constexpr int kBadUsage = 2;

std::string as_utf8(const std::filesystem::path::value_type* argument) {
#ifdef _WIN32
  return std::filesystem::path(argument).u8string();
#else
  return argument;
#endif
}

int run_and_explain(const std::vector<std::string>& arguments) {
  try {
    if (const auto request = parse_flags(arguments)) run_command(*request);
    return 0;
  } catch (const Failure& failure) {
    if (stop_signal() != 0) {
      tell("stopped", "cancelled by a signal");
      return kSignalled + stop_signal();
    }
    tell("error", failure.what());
    const gbfrs_status status = failure.status();
    return status == GBFRS_ERROR_OPTION || status == GBFRS_ERROR_ARGUMENT ? kBadUsage : kBadData;
  }
}

}  // namespace
}  // namespace cli

#ifdef _WIN32
int wmain(int argc, wchar_t** argv) {
#else
int main(int argc, char** argv) {
#endif
  cli::prepare_terminal();
  try {
    std::vector<std::string> arguments;
    for (int i = 1; i < argc; ++i) arguments.push_back(cli::as_utf8(argv[i]));
    return cli::run_and_explain(arguments);
  } catch (const std::bad_alloc&) {
    cli::tell("error", "out of memory");
  } catch (const std::exception& error) {
    cli::tell("error", error.what());
  }
  return cli::kBadData;
}
