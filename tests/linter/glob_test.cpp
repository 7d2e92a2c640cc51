#include "linter/config/glob.hpp"

#include <utility>

#include <boost/test/unit_test.hpp>

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(glob_test)

BOOST_AUTO_TEST_CASE(patterns_as_in_gitignore) {
  for (const auto& [pattern, path] : {std::pair{"*.cron", "a/b/c.cron"},
                                      {"vendor", "a/vendor/b"},
                                      {"vendor/", "vendor/b"},
                                      {"/a/*", "a/b/c"},
                                      {"a/**/c", "a/c"},
                                      {"**/b/**", "a/b/c/d"},
                                      {"[a-c]?", "bx"}}) {
    BOOST_TEST(Glob(pattern).covers(path), pattern);
  }
  for (const auto& [pattern, path] : {std::pair{"/b", "a/b"},
                                      {"a/*.cron", "a/b/c.cron"},
                                      {"b/", "a/b"},
                                      {"a/**", "a"},
                                      {"", "a"}}) {
    BOOST_TEST(!Glob(pattern).covers(path), pattern);
  }
}

BOOST_AUTO_TEST_CASE(the_last_pattern_decides) {
  const std::vector<Glob> globs{Glob("old/**"), Glob("!keep.cron")};
  BOOST_TEST(is_covered(globs, "old/a.cron"));
  BOOST_TEST(!is_covered(globs, "old/keep.cron"));
}

BOOST_AUTO_TEST_CASE(only_a_configuration_forgives_slips) {
  for (const auto& [pattern, path] : {std::pair{"./a", "a"}, {"a//b", "a/b"}, {"a[", "a["}}) {
    BOOST_TEST(Glob(pattern).covers(path), pattern);
    BOOST_TEST(!Glob(pattern, Glob::Slips::match_nothing).covers(path), pattern);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
