#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "rules/engine/scan.hpp"
#include "tests/support/files.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(read_ahead_test)

/// All that rules may see of each entry.
std::vector<std::string> scanned(const SourceText& source, bool reads_ahead) {
  const Settings settings = settings_for();
  Scan scan(source, settings);
  if (reads_ahead) {
    scan.read_ahead();
  }
  std::vector<std::string> entries;
  while (scan.advance()) {
    std::string& seen = entries.emplace_back(
        fmt::format("{} {}", static_cast<int>(scan.entry().type), scan.entry().span.end));
    if (scan.entry().type == Entry::Type::job) {
      const CommandAnalysis& command = scan.command();
      seen += fmt::format(" {} {} {} {} {} {}", describe_fate(scan.schedule()),
                          static_cast<int>(command.percent), command.percents.size(),
                          command.stray_percents, command.flags.size(), command.has_bad_flag);
      for (const JobScript& script : command.scripts()) {
        seen += fmt::format(" {} {} {}", script.shell->label, script.text,
                            script.calls.empty() ? "" : script.calls.front().program);
      }
    }
  }
  return entries;
}

SourceText many_lines() {
  std::string text;
  while (text.size() < 100'000) {
    for (const std::filesystem::path& path : files_below("fixtures/rules")) {
      text += path.extension() == ".cron" ? content_of(path) + "\n" : "";
    }
  }
  return {text + "@daily " + std::string(2000, 'a') + "\nA=1\n@daily b\n"};
}

BOOST_AUTO_TEST_CASE(it_changes_nothing) {
  const SourceText source = many_lines();
  BOOST_TEST(scanned(source, true) == scanned(source, false), boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(a_scan_may_end_early) {
  const SourceText source = many_lines();
  const Settings settings = settings_for();
  for (const int count : {0, 1, 64, 500}) {
    Scan scan(source, settings);
    scan.read_ahead();
    for (int taken = 0; taken < count; ++taken) {
      BOOST_REQUIRE(scan.advance());
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
