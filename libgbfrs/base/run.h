#pragma once

#include <string>
#include <utility>
#include <vector>

#include "base/index.h"
#include "base/options.h"
#include "base/progress.h"
#include "base/workers.h"

namespace gbfrs {

/// Runs task(0) ... task(count - 1) in any order, on any threads, polling progress as it goes.
using ForEach = std::function<void(Index count, const std::function<void(Index)>& task)>;

struct MethodConstants;

/// What one call works with: its options, its threads, its progress and its warnings so far.
struct Run {
  explicit Run(Options given, Progress::Callback callback = {})
      : options(std::move(given)),
        progress(std::move(callback)),
        workers(static_cast<int>(options.threads.number_or(0)), [this] { progress.poll(); }) {}

  std::uint64_t seed() const { return static_cast<std::uint64_t>(options.seed); }

  /// The workers, in the form that data/ and io/ take.
  ForEach for_each() {
    return [this](Index count, const std::function<void(Index)>& task) {
      workers.for_each(count, [&task](Index i, int /*worker*/) { task(i); });
    };
  }

  Options options;
  Progress progress;
  Workers workers;
  std::vector<std::string> warnings;
  const MethodConstants* constants = nullptr;  ///< others than the usual, for the accuracy harness
};

/// While it lives, a run has other options.
class OtherOptions {
 public:
  OtherOptions(Run& run, Options options)
      : run_(run), own_(std::exchange(run.options, std::move(options))) {}
  OtherOptions(const OtherOptions&) = delete;
  OtherOptions& operator=(const OtherOptions&) = delete;
  ~OtherOptions() { run_.options = std::move(own_); }

 private:
  Run& run_;
  Options own_;
};

}  // namespace gbfrs
