#include "base/progress.h"

#include <algorithm>

#include "base/error.h"

namespace gbfrs {

void Progress::begin(const char* stage, double share) {
  stage_ = stage;
  fraction_ = start_ = end_;
  end_ = start_ + share * (1 - start_);
  call();
}

void Progress::advance(double done) {
  fraction_ = std::max(fraction_, start_ + std::clamp(done, 0.0, 1.0) * (end_ - start_));
  poll();
}

void Progress::poll() {
  constexpr std::chrono::milliseconds kInterval(20);
  if (callback_ && std::chrono::steady_clock::now() - last_call_ >= kInterval) call();
}

void Progress::finish() {
  end_ = 1;
  begin("done", 0);
}

void Progress::call() {
  if (!callback_) return;
  if (!callback_(stage_, std::min(fraction_, 1.0)))
    fail(Fault::cancelled, "cancelled by the caller");
  last_call_ = std::chrono::steady_clock::now();
}

}  // namespace gbfrs
