#include "api_barrier.h"

#include <algorithm>
#include <exception>
#include <new>
#include <stdexcept>

#include "base/unicode.h"

namespace gbfrs::api {
namespace {

constexpr std::size_t kMessageRoom = 2048;

// Plain arrays: filling them cannot fail, and they have no destructor that would outlive a dlclose.
thread_local char last_message[kMessageRoom];
thread_local char last_message_parts[kMessageRoom];

/// Copies `text` with a question mark for each byte that is no part of a UTF-8 character.
char* copy_as_utf8(std::string_view text, char* out) noexcept {
  while (!text.empty()) {
    const std::size_t valid = valid_utf8_prefix(text);
    out = std::copy_n(text.data(), valid, out);
    if (valid == text.size()) break;
    *out++ = '?';
    text.remove_prefix(valid + 1);
  }
  return out;
}

/// A message that is too long loses its middle, because cause and place stand at its two ends.
gbfrs_status keep_message(gbfrs_status status, std::string_view text) noexcept {
  constexpr std::size_t kEnd = kMessageRoom / 2 - 8;
  char kept[kMessageRoom];
  char* out = kept;
  if (text.size() >= kMessageRoom) {
    out = copy_as_utf8(" ... ", copy_as_utf8(text.substr(0, kEnd), out));
    text.remove_prefix(text.size() - kEnd);
  }
  const std::string_view message(kept, copy_as_utf8(text, out) - kept);
  *copy_without_marks(message, last_message) = '\0';
  *copy_in_parts(message, last_message_parts) = '\0';
  return status;
}

gbfrs_status status_of_fault(Fault fault) noexcept {
  switch (fault) {
    case Fault::argument:
      return GBFRS_ERROR_ARGUMENT;
    case Fault::option:
      return GBFRS_ERROR_OPTION;
    case Fault::data:
      return GBFRS_ERROR_DATA;
    case Fault::io:
      return GBFRS_ERROR_IO;
    case Fault::buffer:
      return GBFRS_ERROR_BUFFER;
    case Fault::memory:
      return GBFRS_ERROR_MEMORY;
    case Fault::cancelled:
      return GBFRS_CANCELLED;
  }
  return GBFRS_ERROR_INTERNAL;
}

}  // namespace

void prepare_thread() noexcept {
  // In a library loaded by dlopen, thread-local storage is allocated on first use, and glibc ends
  // the process if that fails. So touch ours, and the C++ runtime's, before the work begins.
  volatile char& last_byte = last_message[kMessageRoom - 1];
  last_byte = static_cast<char>(std::uncaught_exceptions() < 0);
}

gbfrs_status record_failure() noexcept {
  try {
    throw;
  } catch (const Error& error) {
    return keep_message(status_of_fault(error.fault()), error.marked());
  } catch (const std::bad_alloc&) {
    return keep_message(
        GBFRS_ERROR_MEMORY,
        "out of memory: the system refused more. A file that is streamed, sparse cells, "
        "and a lower max_rows all need less; the exact methods need the whole table");
  } catch (const std::length_error&) {
    return keep_message(GBFRS_ERROR_MEMORY, "out of memory: more is needed than can be addressed");
  } catch (const std::exception& error) {
    return keep_message(GBFRS_ERROR_INTERNAL, error.what());
  } catch (...) {
    return keep_message(GBFRS_ERROR_INTERNAL, "an exception of an unknown type");
  }
}

}  // namespace gbfrs::api

const char* gbfrs_last_error(void) { return gbfrs::api::last_message; }

const char* gbfrs_last_error_parts(void) { return gbfrs::api::last_message_parts; }
