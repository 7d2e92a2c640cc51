#pragma once

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include <boost/test/unit_test.hpp>

namespace cronlint::test {

inline std::filesystem::path project_path(std::string_view relative) {
  return std::filesystem::path(CRONLINT_SOURCE) / relative;
}

/// Empty if there is no such file.
inline std::string content_of(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// Sorted. Fails the test if there are none.
inline std::vector<std::filesystem::path> files_below(std::string_view folder) {
  std::vector<std::filesystem::path> files;
  for (std::filesystem::recursive_directory_iterator entry(project_path(folder)), end; entry != end;
       ++entry) {
    if (entry->path().filename() == "node_modules") {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file()) {
      files.push_back(entry->path());
    }
  }
  BOOST_REQUIRE(!files.empty());
  std::ranges::sort(files);
  return files;
}

/// Under "./dev refresh" it writes the file first. No file stands for an empty text.
inline void check_stored(const std::filesystem::path& path, const std::string& actual) {
  if (std::getenv("CRONLINT_REFRESH") != nullptr) {
    std::filesystem::remove(path);
    if (!actual.empty()) {
      std::ofstream(path, std::ios::binary) << actual;
    }
  }
  BOOST_TEST(content_of(path) == actual, path << " is stale; if this is right, run ./dev refresh:\n"
                                              << actual.substr(0, 2000));
}

}  // namespace cronlint::test
