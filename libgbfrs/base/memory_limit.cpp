#include "base/memory_limit.h"

#include <cmath>

#ifdef _WIN32

// Windows promises no memory that it lacks, so there an allocation that is too large fails at once.
double gbfrs::memory_limit() { return HUGE_VAL; }

#else

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "base/text.h"

#ifdef __linux__
#include <sys/sysinfo.h>
#endif

namespace gbfrs {
namespace {

double machine_memory() {
#ifdef __linux__
  struct sysinfo machine = {};
  if (sysinfo(&machine) != 0) return HUGE_VAL;
  return (static_cast<double>(machine.totalram) + static_cast<double>(machine.totalswap)) *
         machine.mem_unit;
#else
  const long pages = sysconf(_SC_PHYS_PAGES);
  return pages > 0 ? static_cast<double>(pages) * static_cast<double>(sysconf(_SC_PAGESIZE))
                   : HUGE_VAL;
#endif
}

double address_space_cap() {
  rlimit cap{};
  const bool capped = getrlimit(RLIMIT_AS, &cap) == 0 && cap.rlim_cur != RLIM_INFINITY;
  return capped ? static_cast<double>(cap.rlim_cur) : HUGE_VAL;
}

/// The limit of a Linux control group. Its file holds a number, or the word "max".
double container_limit() {
  std::FILE* file = std::fopen("/sys/fs/cgroup/memory.max", "r");
  if (file == nullptr) return HUGE_VAL;
  std::array<char, 32> bytes{};
  const std::string_view text(bytes.data(), std::fread(bytes.data(), 1, bytes.size(), file));
  std::fclose(file);
  return parse_number(text.substr(0, text.find('\n'))).value_or(HUGE_VAL);
}

}  // namespace

double memory_limit() {
  return std::min({machine_memory(), address_space_cap(), container_limit()});
}

}  // namespace gbfrs

#endif
