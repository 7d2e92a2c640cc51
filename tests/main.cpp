#define BOOST_TEST_MODULE cronlint
#include <boost/test/unit_test.hpp>
