#include "base/workers.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <limits>
#include <mutex>
#include <new>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace gbfrs {
namespace {

using Task = std::function<void(std::int64_t, int)>;

/// Unwinds a task whose loop has already failed elsewhere.
struct LoopEnded : std::exception {};

int available_processors() {
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

/// Loops follow each other within microseconds, and waking a sleeping thread takes longer.
template <class Ready>
void spin_briefly(Ready ready) {
  const auto until = std::chrono::steady_clock::now() + std::chrono::microseconds(200);
  while (!ready() && std::chrono::steady_clock::now() < until) {
  }
}

}  // namespace

class Workers::Pool {
 public:
  Pool() = default;
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;

  ~Pool() {
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      closing_ = true;
      ++loop_;
    }
    wake_.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  /// Where the system refuses a thread, the others do its share.
  void grow(int helpers) {
    while (!refused_ && static_cast<int>(threads_.size()) < helpers) {
      try {
        threads_.emplace_back(&Pool::serve, this, static_cast<int>(threads_.size()) + 1);
      } catch (const std::system_error&) {
        refused_ = true;
      }
    }
  }

  void run(std::int64_t count, const Task& task, const std::function<void()>& poll) {
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      task_ = &task;
      count_ = count;
      next_ = 0;
      ++loop_;
    }
    wake_.notify_all();
    work(0, poll);
    wait_for_helpers(poll);
    failed_ = false;
    if (std::exchange(failed_task_, kNoTask) == kNoTask) return;
    if (error_) std::rethrow_exception(std::exchange(error_, nullptr));
    throw std::bad_alloc();
  }

  bool failed() const { return failed_; }

 private:
  static constexpr std::int64_t kNoTask = std::numeric_limits<std::int64_t>::max();

  template <class Action>
  void guarded(std::int64_t task, const Action& action) {
    try {
      action();
    } catch (const LoopEnded&) {
      failed_ = true;
    } catch (const std::bad_alloc&) {
      // It is not kept: without memory, libc++ has room for only three exceptions at a time.
      record_failure(task, nullptr);
    } catch (...) {
      record_failure(task, std::current_exception());
    }
  }

  void record_failure(std::int64_t task, const std::exception_ptr& error) {
    const std::lock_guard<std::mutex> lock(mutex_);
    if (task < failed_task_) {
      failed_task_ = task;
      error_ = error;
    }
    failed_ = true;
  }

  void work(int worker, const std::function<void()>& poll) {
    while (!failed_) {
      const std::int64_t i = next_++;
      if (i >= count_) return;
      guarded(i, [&] {
        (*task_)(i, worker);
        if (poll && !failed_) poll();
      });
    }
  }

  void wait_for_helpers(const std::function<void()>& poll) {
    const auto idle = [this] { return busy_ == 0; };
    spin_briefly(idle);
    std::unique_lock<std::mutex> lock(mutex_);
    while (!done_.wait_for(lock, std::chrono::milliseconds(5), idle)) {
      lock.unlock();
      if (poll && !failed_) guarded(count_, poll);
      lock.lock();
    }
    task_ = nullptr;  // a helper that wakes late must not join
  }

  void serve(int worker) {
    // The runtime allocates a thread's exception state at its first use and ends the process if
    // it cannot, so that use must not be the throw of a bad_alloc.
    std::uint64_t seen = std::uncaught_exceptions();
    while (true) {
      const auto called = [&] { return loop_ != seen; };
      spin_briefly(called);
      std::unique_lock<std::mutex> lock(mutex_);
      wake_.wait(lock, called);
      seen = loop_;
      if (closing_) return;
      if (task_ == nullptr) continue;
      ++busy_;
      lock.unlock();
      work(worker, nullptr);
      lock.lock();
      if (--busy_ == 0) done_.notify_one();
    }
  }

  std::vector<std::thread> threads_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::condition_variable done_;
  const Task* task_ = nullptr;
  std::int64_t count_ = 0;
  std::atomic<std::int64_t> next_{0};
  std::atomic<std::uint64_t> loop_{0};
  std::atomic<int> busy_{0};
  std::atomic<bool> failed_{false};
  std::int64_t failed_task_ = kNoTask;
  std::exception_ptr error_;  // that task's; none if it ran out of memory
  bool closing_ = false;
  bool refused_ = false;
};

Workers::Workers(int threads, std::function<void()> poll)
    : size_(threads > 0 ? threads : available_processors()), poll_(std::move(poll)) {}

Workers::~Workers() = default;

void Workers::for_each(std::int64_t count, const Task& task) {
  if (size_ == 1 || count <= 1) {
    for (std::int64_t i = 0; i < count; ++i) {
      task(i, 0);
      checkpoint(0);
    }
    return;
  }
  if (!pool_) pool_ = std::make_unique<Pool>();
  pool_->grow(static_cast<int>(std::min<std::int64_t>(size_, count)) - 1);
  pool_->run(count, task, poll_);
}

void Workers::for_chunks(std::int64_t count, std::int64_t chunk,
                         const std::function<void(std::int64_t, std::int64_t, int)>& task) {
  for_each((count + chunk - 1) / chunk, [&](std::int64_t i, int worker) {
    task(i * chunk, std::min(count, (i + 1) * chunk), worker);
  });
}

void Workers::checkpoint(int worker) {
  if (pool_ && pool_->failed()) throw LoopEnded();
  if (worker == 0 && poll_) poll_();
}

}  // namespace gbfrs
