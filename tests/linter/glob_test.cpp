#include "linter/config/glob.hpp"

#include <random>
#include <utility>

#include <boost/test/unit_test.hpp>

#include "linter/config/glob_index.hpp"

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

BOOST_AUTO_TEST_CASE(an_index_finds_what_trying_each_pattern_finds) {
  std::mt19937 chance(1);
  const auto random_text = [&](const std::vector<std::string>& parts) {
    std::string text;
    for (std::size_t count = 1 + chance() % 4; count > 0; --count) {
      text += parts[chance() % parts.size()];
    }
    return text;
  };
  for (int file = 0; file < 1000; ++file) {
    std::vector<Glob> globs;
    GlobIndex index;
    for (int line = 0; line < 8; ++line) {
      globs.emplace_back(random_text({"a", "b", "ab", ".c", "/", "/", "*", "**", "?", "[ab]",
                                      "[!a]", "[]a]", "[[:alpha:]]", "[", "]", "\\", "!"}));
      index.add(globs.back());
    }
    for (int trial = 0; trial < 30; ++trial) {
      const std::string path = random_text({"a", "b", ".c", "a/b", "b/a", "[", "]", "*", "\\"});
      const bool is_folder = trial % 2 == 0;
      const auto expected = std::find_if(globs.rbegin(), globs.rend(), [&](const Glob& glob) {
        return glob.matches(path, is_folder);
      });
      const Glob* found = index.last_match(path, is_folder);
      BOOST_REQUIRE_EQUAL(found != nullptr, expected != globs.rend());
      if (found != nullptr) {
        BOOST_REQUIRE(found->literals() == expected->literals());
        BOOST_REQUIRE_EQUAL(found->is_negated(), expected->is_negated());
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
