#include "base/workers.h"

#include <algorithm>
#include <atomic>
#include <thread>

#include "tables.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(parallel_loop)

BOOST_AUTO_TEST_CASE(each_item_is_visited_once) {
  for (const int threads : {1, 2, 8}) {
    Workers workers(threads);
    for (const Index count : {0, 1, 1000, 17}) {
      Indices visits(count, 0);
      workers.for_chunks(count, 7, [&](Index begin, Index end, int worker) {
        for (Index i = begin; i < end; ++i) visits[i] += worker < threads ? 1 : 2;
      });
      BOOST_CHECK(visits == Indices(count, 1));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_lowest_failure_is_thrown_and_the_loop_stays_usable) {
  Workers workers(4);
  const auto failing = [](Index i, int /*worker*/) {
    if (i >= 40) fail(Fault::data, "task ", i, ".");
  };
  for (int round = 0; round < 20; ++round) {
    BOOST_CHECK_EXCEPTION(workers.for_each(100, failing), Error, is_fault(Fault::data, "task 40."));
  }
  std::atomic<Index> sum{0};
  workers.for_each(100, [&](Index i, int /*worker*/) { sum += i; });
  BOOST_CHECK_EQUAL(sum.load(), 4950);
}

BOOST_AUTO_TEST_CASE(a_poll_runs_on_the_caller_and_ends_tasks_that_never_would) {
  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<int> polls{0};
  std::atomic<bool> elsewhere{false};
  Workers workers(3, [&] {
    if (std::this_thread::get_id() != caller) elsewhere = true;
    if (++polls == 5) fail(Fault::cancelled, "enough");
  });
  const auto endless = [&](Index /*i*/, int worker) {
    while (true) workers.checkpoint(worker);
  };
  BOOST_CHECK_EXCEPTION(workers.for_each(6, endless), Error, is_fault(Fault::cancelled, "enough"));
  BOOST_CHECK(!elsewhere);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
