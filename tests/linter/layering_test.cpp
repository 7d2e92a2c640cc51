#include <algorithm>

#include "core/text/ascii.hpp"
#include "tests/support/files.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(layering_test)

/// What a file includes that begins with one of the prefixes.
std::string includes_of(const std::string& source,
                        std::initializer_list<std::string_view> prefixes) {
  std::string found;
  for (const std::string_view line : split(source, '\n')) {
    const std::string_view header =
        line.starts_with("#include") ? line.substr(line.find_first_of("\"<") + 1) : "";
    if (std::ranges::any_of(prefixes,
                            [&](std::string_view prefix) { return header.starts_with(prefix); })) {
      found += line;
    }
  }
  return found;
}

void forbid(std::string_view folder, std::initializer_list<std::string_view> prefixes) {
  for (const std::filesystem::path& path : files_below(folder)) {
    BOOST_TEST_CONTEXT(path) {
      BOOST_TEST(includes_of(content_of(path), prefixes) == "");
    }
  }
}

BOOST_AUTO_TEST_CASE(a_wrong_include_is_seen) {
  BOOST_TEST(includes_of("#include \"core/a.hpp\"\n#include <rules/b.hpp>\n", {"rules/"}) ==
             "#include <rules/b.hpp>");
}

BOOST_AUTO_TEST_CASE(includes_point_from_linter_to_rules_to_core) {
  forbid("core", {"..", "rules/", "linter/", "tests/"});
  forbid("rules", {"..", "linter/", "tests/"});
  forbid("linter", {"..", "tests/"});
}

BOOST_AUTO_TEST_CASE(the_libraries_neither_print_nor_open_files) {
  for (const std::string_view folder : {"core", "rules"}) {
    forbid(folder, {"iostream", "fstream", "filesystem", "cstdio", "unistd.h", "sys/", "spdlog"});
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
