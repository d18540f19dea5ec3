// The entry point of every Boost.Test executable.
#define BOOST_TEST_MODULE gbfrs
#ifdef BOOST_TEST_DYN_LINK
#include <boost/test/unit_test.hpp>
#else
#include <boost/test/included/unit_test.hpp>
#endif
