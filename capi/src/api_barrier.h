// The one place where exceptions become statuses.
#pragma once

#include <memory>

#include "api_arguments.h"
#include "gbfrs.h"

namespace gbfrs::api {

/// Makes sure that this thread can report a failure later, when no memory may be left.
void prepare_thread() noexcept;

/// Keeps the message of the exception being handled for gbfrs_last_error, and gives its status.
gbfrs_status record_failure() noexcept;

/// Runs the body of an entry point.
template <class Body>
gbfrs_status guarded(const Body& body) noexcept {
  prepare_thread();
  try {
    body();
    return GBFRS_OK;
  } catch (...) {
    return record_failure();
  }
}

/// Runs an entry point that hands out what `make` returns through `out`, the argument `name`.
template <class Handle, class Make>
gbfrs_status guarded_create(Handle** out, const char* name, const Make& make) noexcept {
  return guarded([&] {
    required(out, name) = nullptr;
    *out = std::make_unique<Handle>(make()).release();
  });
}

}  // namespace gbfrs::api
