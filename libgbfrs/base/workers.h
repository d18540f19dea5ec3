#pragma once

#include <cstdint>
#include <functional>
#include <memory>

namespace gbfrs {

/// The parallel loop. Its threads start when first needed and end with it, so none is left behind
/// for a fork or a dlclose. Results stay the same for any number of threads as long as the tasks
/// are cut without regard to that number and each writes to a place of its own.
class Workers {
 public:
  /// `threads` of 0 takes the processors available. `poll` runs on the calling thread between its
  /// tasks and while it waits, and may throw to end the loop.
  explicit Workers(int threads, std::function<void()> poll = {});
  ~Workers();
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;

  int size() const { return size_; }

  /// Runs task(i, worker) for each i below `count`, with worker < size() naming the thread, for
  /// scratch memory; the calling thread is worker 0. After an exception no further task starts,
  /// and that of the lowest task is thrown here. Loops do not nest.
  void for_each(std::int64_t count, const std::function<void(std::int64_t, int)>& task);

  /// Runs task(begin, end, worker) over 0 ... count - 1 in chunks of `chunk`.
  void for_chunks(std::int64_t count, std::int64_t chunk,
                  const std::function<void(std::int64_t, std::int64_t, int)>& task);

  /// For a long task to call now and then: polls on worker 0, and throws if the loop is ending.
  void checkpoint(int worker);

 private:
  class Pool;
  int size_;
  std::function<void()> poll_;
  std::unique_ptr<Pool> pool_;
};

}  // namespace gbfrs
