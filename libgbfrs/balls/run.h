#pragma once

#include <string>
#include <vector>

#include "kernels/workers.h"
#include "table/options.h"
#include "table/progress.h"
#include "table/table.h"

namespace gbfrs {

/// What one call works with: its options, its threads, its progress and its warnings so far.
struct Run {
  explicit Run(Options given, Progress::Callback callback = {})
      : options(std::move(given)),
        progress(std::move(callback)),
        workers(options.is("threads", "auto") ? 0 : static_cast<int>(options.integer("threads")),
                [this] { progress.poll(); }) {}

  std::uint64_t seed() const { return static_cast<std::uint64_t>(options.integer("seed")); }

  /// The workers, in the form that table/ and io/ take.
  ForEach for_each() {
    return [this](Index count, const std::function<void(Index)>& task) {
      workers.for_each(count, [&task](Index i, int /*worker*/) { task(i); });
    };
  }

  Options options;
  Progress progress;
  Workers workers;
  std::vector<std::string> warnings;
};

}  // namespace gbfrs
