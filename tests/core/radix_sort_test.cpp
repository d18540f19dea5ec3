#include "math/radix_sort.h"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>

#include "base/random.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(radix_sorting)

BOOST_AUTO_TEST_CASE(equals_a_stable_sort_of_numbers) {
  Random random(1);
  for (const Index count : {0, 1, 2, 1000}) {
    std::vector<double> numbers{0.0, -0.0, HUGE_VAL, -HUGE_VAL, 5e-324, -5e-324};
    while (size_of(numbers) < count) {
      const double number =
          std::ldexp(random.uniform() - 0.5, static_cast<int>(random.below(80)) - 40);
      numbers.insert(numbers.end(), 1 + random.below(3), number);
    }
    random.shuffle(numbers);
    Indices found = first_indices(count);
    Indices expected = found;
    radix_sort(found, [&](Index i) { return sort_key(numbers[i]); });
    std::stable_sort(expected.begin(), expected.end(),
                     [&](Index a, Index b) { return numbers[a] < numbers[b]; });
    BOOST_CHECK(found == expected);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
