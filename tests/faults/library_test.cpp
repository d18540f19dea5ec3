// The C API when memory, threads or the disk run out, and when it is cancelled.
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

#include "../capi/every_call.h"
#include "injection.h"

BOOST_AUTO_TEST_SUITE(library_faults)
using namespace support;

/// A table, a selection, a model and an output. Any further file is a temporary one left behind.
constexpr int kFilesOfEveryCall = 4;

/// Fails each allocation of `call` in turn. `sound(status)` checks what the call left, and frees
/// it. A status may be GBFRS_OK where the library can do without, as it can without a thread.
void fail_each_allocation(const std::function<gbfrs_status()>& call,
                          const std::function<bool(gbfrs_status)>& sound) {
  BOOST_TEST_REQUIRE(sound(call()));  // also makes what is allocated once for good
  for (const bool for_good : {false, true}) {
    bool failed = true;
    for (int64_t spared = 0; failed; ++spared) {
      const int64_t blocks = injection::live_blocks();
      injection::fail_allocation(spared, for_good);
      const gbfrs_status status = call();
      failed = injection::restore_allocation();
      const bool right =
          sound(status) && (status == GBFRS_OK || (failed && status == GBFRS_ERROR_MEMORY));
      const int64_t leaked = injection::live_blocks() - blocks;
      if (right && leaked <= 0) continue;
      BOOST_ERROR("allocation " << spared << ": status " << status << ", " << leaked
                                << " blocks leaked, last error: " << gbfrs_last_error());
      return;
    }
  }
}

BOOST_AUTO_TEST_CASE(the_injection_reaches_the_library) {
  gbfrs_options* options = nullptr;
  injection::fail_allocation(3, false);
  const gbfrs_status status = gbfrs_options_create(&options);
  BOOST_TEST(injection::restore_allocation());
  BOOST_TEST(refused(status, GBFRS_ERROR_MEMORY, "out of memory"));
  const int64_t before = injection::live_blocks();
  const auto kept = options_with();
  BOOST_TEST(injection::live_blocks() > before);
}

BOOST_AUTO_TEST_CASE(every_function_survives_the_failure_of_each_allocation) {
  EveryCall every;
  for (const auto& [name, call] : every.calls) {
    BOOST_TEST_INFO_SCOPE(name);
    fail_each_allocation([&invoke = call] { return invoke(-1); },
                         [&](gbfrs_status status) {
                           const bool clean = status == GBFRS_OK || !every.has_output();
                           every.reset();
                           return clean;
                         });
    BOOST_TEST(every.folder.files() == kFilesOfEveryCall);
  }
}

BOOST_AUTO_TEST_CASE(every_method_survives_the_failure_of_each_allocation) {
  const auto dataset = planted(24, 3, 7).finished();
  for (const std::string& method : kMethods) {
    BOOST_TEST_INFO_SCOPE(method);
    const Settings settings = {{"method", method}, {"threads", "2"}, {"prune", "true"}};
    const auto options = options_with(settings);
    const std::string expected = report_of(select_from(dataset, settings));
    gbfrs_selection* selection = nullptr;
    fail_each_allocation([&] { return gbfrs_select(dataset.get(), options.get(), &selection); },
                         [&](gbfrs_status status) {
                           const Owned<gbfrs_selection> result(selection, gbfrs_selection_free);
                           return status == GBFRS_OK ? report_of(result) == expected : !result;
                         });
  }
}

BOOST_AUTO_TEST_CASE(a_dataset_is_whole_after_each_failed_step) {
  const Columns table = planted(6, 3);
  const Numbers cells = table.row_major();
  const std::vector<std::function<gbfrs_status(gbfrs_dataset*)>> steps = {
      [&](gbfrs_dataset* to) {
        return gbfrs_dataset_add_matrix_f64(to, cells.data(), 6, 2, 3, 1, GBFRS_COPY);
      },
      [&](gbfrs_dataset* to) {
        return gbfrs_dataset_add_column_f64(to, "x3", table.cells[2].data(), 6, GBFRS_COPY);
      },
      [&](gbfrs_dataset* to) { return gbfrs_dataset_set_labels_f64(to, table.labels.data(), 6); },
      [&](gbfrs_dataset* to) { return gbfrs_dataset_finish(to, nullptr); }};
  const auto dataset = new_dataset();
  for (const auto& step : steps) {
    gbfrs_status status = GBFRS_ERROR_MEMORY;
    for (int64_t spared = 0; status == GBFRS_ERROR_MEMORY; ++spared) {
      injection::fail_allocation(spared, true);
      status = step(dataset.get());
      injection::restore_allocation();
    }
    check(status);
  }
  BOOST_TEST(report_of(select_from(dataset)) == report_of(select_from(table.finished())));
}

BOOST_AUTO_TEST_CASE(threads_that_cannot_start_are_done_without) {
  const auto dataset = planted(1500, 12, 7).finished();
  for (const char* method : {"robust", "paper", "handi"}) {
    const Settings settings = {{"method", method}, {"threads", "4"}, {"features", "2"}};
    const std::string expected = report_of(select_from(dataset, settings));
    for (int64_t spared = 0; spared < 3; ++spared) {
      injection::fail_threads(spared);
      const std::string report = report_of(select_from(dataset, settings));
      BOOST_TEST(injection::restore_threads(),
                 method << " asked for only " << spared << " threads");
      BOOST_TEST((report == expected), method);
    }
  }
}

/// Counts down, and cancels at 0.
int cancel_in_turn(const char* /*stage*/, double /*fraction*/, void* calls_left) {
  return (*static_cast<int64_t*>(calls_left))-- <= 0 ? 1 : 0;
}

BOOST_AUTO_TEST_CASE(every_long_call_can_be_cancelled_at_each_progress_call) {
  EveryCall every;
  int64_t calls_left = 0;
  check(gbfrs_options_set_progress(every.options.get(), cancel_in_turn, &calls_left));
  const auto cancel_at_each = [&](const std::string& name) {
    BOOST_TEST_INFO_SCOPE(name);
    every.folder.write("out", "as it was");
    for (int64_t turn = 0;; ++turn) {
      calls_left = turn;
      const gbfrs_status status = every.calls.at(name)(-1);
      if (turn > 0 && status == GBFRS_OK) break;
      BOOST_TEST_REQUIRE(refused(status, GBFRS_CANCELLED, "cancelled"));
      BOOST_TEST(calls_left == -1, "the callback was called again after it cancelled");
      BOOST_TEST((!every.has_output() && content_of(every.folder / "out") == "as it was"));
    }
    // Only what writes a file may outlast a cancel: at its last call the output is in place.
    BOOST_TEST(calls_left >=
               (name == "gbfrs_selection_apply" || name == "gbfrs_model_predict_file" ? -1 : 0));
    every.reset();
  };
  for (const char* name : {"dataset_read", "dataset_read_bytes", "dataset_finish",
                           "select_from_balls", "select_matrix", "suspects_find", "balls_generate",
                           "evaluate", "dataset_from_arrow", "summary_from_arrow", "model_read",
                           "model_read_arrow", "summary_select", "scorer_create", "scorer_score"}) {
    cancel_at_each(std::string("gbfrs_") + name);
  }
  check(gbfrs_options_set(every.options.get(), "purity", "auto"));
  for (const std::string& method : kMethods) {
    check(gbfrs_options_set(every.options.get(), "method", method.c_str()));
    cancel_at_each("gbfrs_select");
  }
  cancel_at_each("gbfrs_selection_apply");
  cancel_at_each("gbfrs_model_predict_file");
  BOOST_TEST(every.folder.files() == kFilesOfEveryCall);
}

/// Lowers one of this process's limits for as long as it lives.
class Limit {
 public:
  Limit(int resource, rlim_t most) : resource_(resource) {
    getrlimit(resource, &before_);
    const rlimit lowered = {most, before_.rlim_max};
    BOOST_TEST_REQUIRE(setrlimit(resource, &lowered) == 0);
  }
  ~Limit() { setrlimit(resource_, &before_); }
  Limit(const Limit&) = delete;
  Limit& operator=(const Limit&) = delete;

 private:
  int resource_;
  rlimit before_{};
};

BOOST_AUTO_TEST_CASE(a_full_disk_leaves_an_existing_file_whole) {
  EveryCall every;
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  for (const char* name : {"gbfrs_selection_save", "gbfrs_selection_apply", "gbfrs_report_save",
                           "gbfrs_model_predict_file"}) {
    const gbfrs_status status = [&] {
      const Limit limit(RLIMIT_FSIZE, 16);
      return every.calls.at(name)(-1);
    }();
    BOOST_TEST(refused(status, GBFRS_ERROR_IO, "/out"));
    BOOST_TEST(content_of(every.folder / "out") == "as it was");
    BOOST_TEST(every.folder.files() == kFilesOfEveryCall);
  }
  std::signal(SIGXFSZ, handler);
}

#ifndef GBFRS_SANITIZED  // a sanitizer cannot run under a cap on its address space
BOOST_AUTO_TEST_CASE(a_table_too_large_for_a_memory_cap_gives_a_status) {
  const Columns table = planted(20000, 2);
  const auto dataset = table.unfinished();
  const auto add_wide = [&](int64_t columns, gbfrs_memory memory) {
    return gbfrs_dataset_add_matrix_f64(dataset.get(), table.cells[0].data(), 20000, columns, 1, 0,
                                        memory);
  };
  const auto small = table.finished();
  const rlim_t in_use = std::stoull(content_of("/proc/self/statm")) * getpagesize();
  const Limit limit(RLIMIT_AS, in_use + (rlim_t{128} << 20U));
  BOOST_TEST(refused(add_wide(10000, GBFRS_COPY), GBFRS_ERROR_MEMORY, "out of memory"));
  check(add_wide(10000, GBFRS_BORROW));
  check(gbfrs_dataset_finish(dataset.get(), options_with({{"threads", "1"}}).get()));
  gbfrs_selection* selection = nullptr;
  const auto options = options_with({{"method", "paper"}});
  BOOST_TEST(refused(gbfrs_select(dataset.get(), options.get(), &selection), GBFRS_ERROR_MEMORY,
                     "out of memory"));
  BOOST_TEST(chosen(select_from(small, {{"threads", "1"}})) == Indices{1});
}
#endif

BOOST_AUTO_TEST_SUITE_END()
