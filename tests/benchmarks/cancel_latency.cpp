// How soon a long call can be stopped. Each call runs once to its end, which gives the longest wait
// between two progress calls, and is then cancelled at the start and in the middle of each stage,
// which gives the longest time from a cancel to the return. The bound on both is 100 ms.
//
//   cancel_latency [PART]   only the calls whose names hold PART
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <functional>
#include <map>
#include <vector>

#include "../../bindings/cli/library.h"
#include "base/random.h"

namespace {

using cli::check;
using cli::make;
using cli::Owned;
using Clock = std::chrono::steady_clock;
using LongCall = std::function<void(const gbfrs_options*)>;

constexpr double kBoundMs = 100;

double ms_since(Clock::time_point start) {
  return std::chrono::duration<double, std::milli>(Clock::now() - start).count();
}

/// Watches one call, and cancels it at the given progress call of the given stage.
struct Watch {
  static int callback(const char* stage, double /*fraction*/, void* self) {
    Watch& watch = *static_cast<Watch*>(self);
    watch.note_gap();
    watch.stage = stage;
    return watch.calls[stage]++ == watch.cancel_call && watch.cancel_stage == stage ? 1 : 0;
  }

  void note_gap() {
    longest = std::max(longest, std::pair(ms_since(last), stage));
    last = Clock::now();
  }

  /// The time from the last progress call to the return.
  double run(const LongCall& call, gbfrs_options* options) {
    check(gbfrs_options_set_progress(options, callback, this));
    last = Clock::now();
    try {
      call(options);
    } catch (const cli::Failure& failure) {
      if (failure.status() != GBFRS_CANCELLED) throw;
      return ms_since(last);
    }
    return 0;
  }

  std::string cancel_stage;
  int cancel_call = 0;
  std::string stage = "before the first";
  std::map<std::string, int> calls;
  std::pair<double, std::string> longest;
  Clock::time_point last;
};

/// Prints one line, and returns whether the call keeps the bound.
bool measure_cancelling(const std::string& name, const char* method, const LongCall& call) {
  const auto options = make(gbfrs_options_free, gbfrs_options_create);
  check(gbfrs_options_set(options.get(), "method", method));
  const Clock::time_point start = Clock::now();
  Watch whole;
  whole.run(call, options.get());
  const double total = ms_since(start);
  double slowest = 0;
  for (const auto& [stage, calls] : whole.calls) {
    for (const int turn : {0, calls / 2}) {
      Watch watch;
      watch.cancel_stage = stage;
      watch.cancel_call = turn;
      slowest = std::max(slowest, watch.run(call, options.get()));
      if (calls == 1) break;
    }
  }
  const bool kept = slowest <= kBoundMs && whole.longest.first <= kBoundMs;
  std::printf("%-32s %8.0f %8.1f %8.1f  %s%s\n", name.c_str(), total, slowest, whole.longest.first,
              whole.longest.second.c_str(), kept ? "" : "  OVER THE BOUND");
  std::fflush(stdout);
  return kept;
}

/// Uniform cells as CSV. The class depends on three columns, and a tenth of the labels are flipped.
std::string noisy_csv(int rows, int columns) {
  gbfrs::Random random(1);
  std::string csv;
  for (int j = 0; j < columns; ++j) csv += "x" + std::to_string(j) + ",";
  csv += "class\n";
  for (int row = 0; row < rows; ++row) {
    int64_t sum = 0;
    for (int j = 0; j < columns; ++j) {
      const int64_t digits = 1000 + random.below(9000);
      if (j < 3) sum += digits;
      csv.append("0.").append(std::to_string(digits)).append(",");
    }
    csv += (sum > 16500) != (random.uniform() < 0.1) ? "yes\n" : "no\n";
  }
  return csv;
}

Owned<gbfrs_dataset> read_csv(const std::string& csv, const gbfrs_options* options) {
  return make(gbfrs_dataset_free, gbfrs_dataset_read_bytes,
              reinterpret_cast<const uint8_t*>(csv.data()), static_cast<int64_t>(csv.size()),
              options);
}

struct CancelCase {
  std::string call;
  const char* method;
  int rows;
  int columns;
};

bool measure_case(const CancelCase& one, const std::string& name) {
  const std::string csv = noisy_csv(one.rows, one.columns);
  const auto owner = read_csv(csv, nullptr);
  const gbfrs_dataset* dataset = owner.get();
  const auto select = [&](const gbfrs_options* options) {
    return make(gbfrs_selection_free, gbfrs_select, dataset, options);
  };
  const auto selection =
      one.call == "suspects" ? select(nullptr) : Owned<gbfrs_selection>(nullptr, nullptr);
  const std::map<std::string, LongCall> calls = {
      {"read", [&](auto options) { read_csv(csv, options); }},
      {"select", select},
      {"balls",
       [&](auto options) { make(gbfrs_balls_free, gbfrs_balls_generate, dataset, options); }},
      {"suspects",
       [&](auto options) {
         make(gbfrs_suspects_free, gbfrs_suspects_find, dataset, selection.get(), options);
       }},
      {"evaluate",
       [&](auto options) { make(gbfrs_evaluation_free, gbfrs_evaluate, dataset, options); }}};
  return measure_cancelling(name, one.method, calls.at(one.call));
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<CancelCase> cases = {
      {"read", "robust", 200000, 100},     {"select", "robust", 200000, 100},
      {"select", "robust", 500, 20000},    {"balls", "robust", 200000, 100},
      {"suspects", "robust", 200000, 100}, {"evaluate", "robust", 20000, 50},
      {"select", "paper", 30000, 50},      {"select", "frs", 10000, 50},
      {"select", "fnrs", 5000, 30},        {"select", "handi", 5000, 30},
      {"select", "far-fie", 5000, 30},     {"select", "fs-ndem", 5000, 30},
      {"select", "frdmar", 5000, 30}};
  std::printf("%-32s %8s %8s %8s  %s\n", "milliseconds", "whole", "return", "wait",
              "stage of that wait");
  bool kept = true;
  for (const CancelCase& one : cases) {
    const std::string name = one.call + " " + one.method + " " + std::to_string(one.rows) + "x" +
                             std::to_string(one.columns);
    if (argc < 2 || name.find(argv[1]) != std::string::npos) kept = measure_case(one, name) && kept;
  }
  return kept ? 0 : 1;
}
