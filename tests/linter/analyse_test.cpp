#include "linter/analysis/analyse.hpp"

#include <boost/test/unit_test.hpp>

#include "linter/tree/overlay_tree.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(analyse_test)

/// "name:dialect" for each file with jobs, with "!" if it has an error.
std::string checked_files(const FileTree& tree, const Request& request) {
  std::string found;
  const Analysis analysis = analyse(tree, request, [&](const AnalysedFile& file) {
    if (file.checker != nullptr) {
      const auto report = file.checker->check(file.text);
      const bool has_error =
          std::ranges::count(report->diagnostics, Severity::error, &Diagnostic::severity) > 0;
      found += fmt::format("{}:{}{} ", file.target.name, report->dialect, has_error ? "!" : "");
    }
    return std::nullopt;
  });
  BOOST_TEST(analysis.failures.empty());
  return found;
}

BOOST_AUTO_TEST_CASE(a_repository_needs_no_disk) {
  MemoryTree tree;
  tree.put("/nowhere/.git/HEAD", "");
  tree.put("/nowhere/.gitignore", "build/\n");
  tree.put("/nowhere/build/ignored.cron", "0 1 * * * /bin/job\n");
  tree.put("/nowhere/mine.cron", "0 1 * * * /bin/job\n");
  tree.put("/settings/ignore", "mine.cron\n");
  tree.put("/nowhere/Dockerfile", "FROM alpine\nCOPY jobs /etc/crontabs/root\nCMD crond -f\n");
  tree.put("/nowhere/jobs", "0 1 * * * /bin/job\n");
  tree.put("/nowhere/ops/.cronlint.toml", "dialect = 'cronie'\n");
  tree.put("/nowhere/ops/late.cron", "0 25 * * * /bin/job\n");
  const Request request{.current_folder = "/nowhere", .global_git_ignore = "/settings/ignore"};
  BOOST_TEST(checked_files(tree, request) == "jobs:busybox ops/late.cron:cronie! ");

  OverlayTree edited(tree);
  edited.put("/nowhere/ops/late.cron", "0 23 * * * /bin/job\n");
  BOOST_TEST(checked_files(edited, request) == "jobs:busybox ops/late.cron:cronie ");
}

BOOST_AUTO_TEST_CASE(a_machine_needs_no_disk) {
  MemoryTree tree;
  tree.put("/etc/passwd", "root:x:0:0::/root:/bin/sh\n");
  tree.put("/usr/sbin/crond", "", 0755);
  tree.put("/etc/cron.d/app", "0 1 * * * stranger true\n");
  BOOST_TEST(checked_files(tree, {.root = "/"}) == "/etc/cron.d/app:cronie! ");
}

BOOST_AUTO_TEST_CASE(failures_keep_the_order_of_the_files) {
  MemoryTree tree;
  tree.put("/b.cron", "0 1 * * * /bin/job\n");
  const auto backwards = [](std::size_t count, const std::function<void(std::size_t)>& work) {
    while (count > 0) {
      work(--count);
    }
  };
  const auto refuse = [](const AnalysedFile& file) { return Failure{file.target.name}; };
  const Request request{.paths = {"b.cron", "a.cron"}};
  const Analysis analysis = analyse(tree, request, refuse, {.for_each = backwards});
  BOOST_REQUIRE(analysis.failures.size() == 2U);
  BOOST_TEST(analysis.failures[0].message.starts_with("a.cron: cannot read"));
  BOOST_TEST(analysis.failures[1].message == "b.cron");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
