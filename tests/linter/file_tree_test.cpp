#include <cerrno>

#include <boost/test/unit_test.hpp>

#include "linter/tree/overlay_tree.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(file_tree_test)

/// A folder's name ends in a slash.
std::string names_in(const FileTree& tree, const std::string& folder) {
  const auto entries = tree.list(folder);
  std::string names;
  for (const FolderEntry& entry : *entries) {
    names += entry.name + (entry.is_folder ? "/ " : " ");
  }
  return names;
}

BOOST_AUTO_TEST_CASE(files_in_memory_make_their_folders) {
  MemoryTree tree;
  tree.put("/top/a.txt", "text");
  tree.put("/top/a/one", "");
  tree.put("/top/a/two", "");
  tree.put("/top/.git/HEAD", "");
  BOOST_TEST(names_in(tree, "/") == "top/ ");
  BOOST_TEST(names_in(tree, "/top/.") == ".git/ a/ a.txt ");
  BOOST_TEST(*tree.read("/top/a.txt", 2) == "te");
  BOOST_TEST(tree.read("/top/a", 2).error() == EISDIR);
  BOOST_TEST(tree.list("/top/a.txt").error() == ENOTDIR);
  BOOST_TEST(!path_exists(tree, "/to"));
  BOOST_TEST(real_path(tree, "/top/a/../a.txt") == "/top/a.txt");
  BOOST_TEST(checkout_root(tree, "/top/a").value_or("") == "/top");
}

BOOST_AUTO_TEST_CASE(an_overlay_replaces_and_adds_files) {
  MemoryTree base;
  base.put("/top/kept", "kept");
  base.put("/top/replaced", "old", 0600);
  OverlayTree tree(base);
  tree.put("/top/replaced", "new");
  tree.put("/top/more/added", "added");
  BOOST_TEST(names_in(tree, "/top") == "kept more/ replaced ");
  BOOST_TEST(names_in(tree, "/top/more") == "added ");
  BOOST_TEST(*tree.read("/top/kept", 9) == "kept");
  BOOST_TEST(*tree.read("/top/replaced", 9) == "new");
  BOOST_TEST(tree.status("/top/replaced").mode == 0600U);
  BOOST_TEST(real_path(tree, "/top/more/added") == "/top/more/added");

  tree.remove("/top/replaced");
  tree.remove("/top/more/added");
  BOOST_TEST(*tree.read("/top/replaced", 9) == "old");
  BOOST_TEST(!path_exists(tree, "/top/more"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
