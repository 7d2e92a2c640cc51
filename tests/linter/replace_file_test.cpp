#include <unistd.h>

#include "linter/system/file_io.hpp"
#include "tests/support/files.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(replace_file_test)

BOOST_AUTO_TEST_CASE(a_file_that_has_changed_meanwhile_is_left_alone) {
  const std::filesystem::path folder =
      std::filesystem::temp_directory_path() / ("cronlint-test-" + std::to_string(getpid()));
  std::filesystem::create_directory(folder);
  std::ofstream(folder / "jobs") << "edited";
  BOOST_TEST(replace_file(folder / "jobs", "as read", "fixed")
                 .value()
                 .message.ends_with("changed meanwhile"));
  BOOST_TEST(content_of(folder / "jobs") == "edited");
  BOOST_TEST(!replace_file(folder / "jobs", "edited", "fixed").has_value());
  BOOST_TEST(content_of(folder / "jobs") == "fixed");
  BOOST_TEST(std::filesystem::remove_all(folder) == 2U);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
