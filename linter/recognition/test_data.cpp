#include "linter/recognition/test_data.hpp"

#include <string>

#include "core/text/ascii.hpp"
#include "core/text/word_list.hpp"

namespace cronlint {
namespace {

// These names are in lower case, and without '-', '_' and '.'.
constexpr WordList test_data_folders =
    "fixture fixtures testfixture testfixtures testdata testfiles testresources testassets "
    "testcases testinputs snapshottests golden goldens goldenfiles mocks mockdata";
constexpr WordList test_folders = "test tests testing testsuite spec specs t unittests";
constexpr WordList data_folders =
    "data resources files assets samples cases expected input inputs output outputs snapshots "
    "stubs corpus";

}  // namespace

bool is_test_data(std::string_view relative_path) {
  std::vector<std::string_view> folders = split(relative_path, '/');
  const std::string file = lower_case(folders.back());
  folders.pop_back();
  bool is_below_tests = false;
  for (const std::string_view folder : folders) {
    std::string name = lower_case(folder);
    std::erase_if(name, [](char byte) { return contains("-_.", byte); });
    if (test_data_folders.has(name) || folder == "__snapshots__" ||
        (is_below_tests && data_folders.has(name))) {
      return true;
    }
    is_below_tests = is_below_tests || test_folders.has(name);
  }
  return is_below_tests && (contains(file, "expected") || contains(file, "golden"));
}

}  // namespace cronlint
