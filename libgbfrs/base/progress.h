#pragma once

#include <chrono>
#include <functional>

namespace gbfrs {

/// Tells the caller how far one call has come, and throws Fault::cancelled when asked to stop.
/// Only the calling thread may use it.
class Progress {
 public:
  /// Returns whether to go on.
  using Callback = std::function<bool(const char* stage, double fraction)>;

  explicit Progress(Callback callback = {}) : callback_(std::move(callback)) {}

  /// Begins a stage, named by a literal, that takes `share` of what is left of the whole call.
  void begin(const char* stage, double share);
  /// Sets how much of the stage is done, from 0 to 1, and polls.
  void advance(double done);
  /// Calls back unless the last call was a moment ago. Long loops call it every few milliseconds.
  void poll();
  /// Reports the stage "done" at 1.
  void finish();

 private:
  void call();

  Callback callback_;
  const char* stage_ = "starting";
  double start_ = 0;
  double end_ = 0;
  double fraction_ = 0;
  std::chrono::steady_clock::time_point last_call_;
};

}  // namespace gbfrs
