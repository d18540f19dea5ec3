#include "base/decimal.h"

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <random>

#include "base/text.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(decimal_text)

BOOST_AUTO_TEST_CASE(trial_writes_the_shorter_notation) {
  BOOST_TEST(shortest_text_by_trial(0.1) == "0.1");
  BOOST_TEST(shortest_text_by_trial(0.1 + 0.2) == "0.30000000000000004");
  BOOST_TEST(shortest_text_by_trial(-0.001) == "-0.001");
  BOOST_TEST(shortest_text_by_trial(0.0001) == "1e-04");
  BOOST_TEST(shortest_text_by_trial(1e23) == "1e+23");
  BOOST_TEST(shortest_text_by_trial(5e-324) == "5e-324");
  BOOST_TEST(scientific_text(-1254.9, 3) == "-1.25e+03");
}

BOOST_AUTO_TEST_CASE(trial_agrees_with_the_standard_library) {
  std::mt19937_64 random(1);
  for (int i = 0; i < 2000; ++i) {
    const auto digits = static_cast<double>(random() >> (random() % 60)) + 1;
    const double value = digits * std::pow(10.0, static_cast<int>(random() % 50) - 35);
    const std::string text = shortest_text_by_trial(value);
    BOOST_TEST_REQUIRE(text == shortest_text(value));
    BOOST_TEST_REQUIRE((parse_number(text) == value));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
