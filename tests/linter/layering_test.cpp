#include <algorithm>
#include <map>
#include <set>

#include "core/dialect/dialect.hpp"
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

/// For each folder, the others whose headers it includes.
using Uses = std::map<std::string, std::set<std::string>>;

Uses uses_of_folders() {
  Uses uses;
  for (const std::string_view top : {"core", "rules", "linter"}) {
    for (const std::filesystem::path& path : files_below(top)) {
      const std::string folder = path.parent_path().lexically_relative(CRONLINT_SOURCE);
      const std::string source =
          path.extension() == ".cpp" || path.extension() == ".hpp" ? content_of(path) : "";
      for (const std::string_view line : split(source, '\n')) {
        if (line.starts_with("#include \"")) {
          uses[folder].emplace(Span{line.find('"') + 1, line.rfind('/')}.of(line));
        }
      }
      uses[folder].erase(folder);
    }
  }
  return uses;
}

/// The folders that are in a circle, or use one.
std::string folders_in_circles(Uses uses) {
  const auto uses_none_left = [&](const auto& entry) {
    return std::ranges::none_of(entry.second,
                                [&](const std::string& used) { return uses.contains(used); });
  };
  for (auto leaf = uses.begin();
       (leaf = std::ranges::find_if(uses, uses_none_left)) != uses.end();) {
    uses.erase(leaf);
  }
  std::string left;
  for (const auto& [folder, used] : uses) {
    left += folder + " ";
  }
  return left;
}

BOOST_AUTO_TEST_CASE(no_folders_use_each_other_in_a_circle) {
  BOOST_TEST(folders_in_circles({{"a", {"b", "d"}}, {"b", {"c"}}, {"c", {"a"}}, {"d", {}}}) ==
             "a b c ");
  const Uses uses = uses_of_folders();
  BOOST_TEST(uses.at("rules/engine").contains("rules/analysis"));
  BOOST_TEST(folders_in_circles(uses) == "");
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

using FolderNames = std::set<std::string, std::less<>>;

/// The folders of the target `cronlint_analysis`, as the build lists them.
FolderNames analysis_folders() {
  const std::string build = content_of(project_path("linter/CMakeLists.txt"));
  constexpr std::string_view opening = "set(analysis_folders ";
  const std::size_t found = build.find(opening);
  BOOST_REQUIRE(found != std::string::npos);
  const auto names = split(Span{found + opening.size(), build.find(')', found)}.of(build), ' ');
  return {names.begin(), names.end()};
}

bool may_analysis_include(std::string_view header, const FolderNames& folders) {
  const std::vector<std::string_view> parts = split(header, '/');
  if (parts.front() == "linter") {
    return folders.contains(parts.at(1));
  }
  const bool is_standard = parts.size() == 1 && !contains(header, '.');
  if (is_standard) {
    return !is_one_of(header,
                      {"condition_variable", "csignal", "cstdio", "cstdlib", "ctime", "execution",
                       "filesystem", "fstream", "future", "iostream", "random", "thread"});
  }
  // These only work on text.
  return is_one_of(parts.front(), {"core", "rules", "toml++"}) ||
         is_one_of(header, {"fmt/format.h", "fmt/ranges.h", "fnmatch.h", "yaml.h"});
}

/// The lines by which a source would reach the system.
std::string system_uses_in(std::string_view source, const FolderNames& folders) {
  std::string found;
  for (const std::string_view line : split(source, '\n')) {
    bool is_forbidden = contains(line, "clock::now") || contains(line, "getenv(");
    if (line.starts_with("#include")) {
      const std::string_view rest = line.substr(line.find_first_of("\"<") + 1);
      is_forbidden = !may_analysis_include(rest.substr(0, rest.find_first_of("\">")), folders);
    }
    if (is_forbidden) {
      found += line;
    }
  }
  return found;
}

BOOST_AUTO_TEST_CASE(a_use_of_the_system_is_seen) {
  for (const std::string_view line :
       {"#include <unistd.h>", "#include <sys/stat.h>", "#include <thread>",
        "#include <spdlog/spdlog.h>", "#include <boost/any.hpp>",
        "#include \"linter/system/log.hpp\"", "#include \"linter/cli/options.hpp\"",
        "system_clock::now()"}) {
    BOOST_TEST(system_uses_in(line, analysis_folders()) == line);
  }
}

BOOST_AUTO_TEST_CASE(the_analysis_does_not_reach_the_system) {
  const FolderNames folders = analysis_folders();
  BOOST_TEST(folders.contains("discovery"));
  for (const std::filesystem::path& path : files_below("linter")) {
    const std::string folder = *path.lexically_relative(project_path("linter")).begin();
    if (folders.contains(folder)) {
      BOOST_TEST_CONTEXT(path) {
        BOOST_TEST(system_uses_in(content_of(path), folders) == "");
      }
    }
  }
}

/// The string literals of a source, but for a rule's page and its examples.
std::string messages_in(const std::string& source) {
  std::string messages;
  bool is_in_page = false;
  for (const std::string_view line : split(source, '\n')) {
    is_in_page = contains(line, "RuleInfo info{") || (is_in_page && line != "  };");
    if (!is_in_page && !line.starts_with("#include") && !trim(line).starts_with("//") &&
        !contains(line, "dialect=") && contains(line, '"')) {
      messages += line.substr(line.find('"'));
    }
  }
  return lower_case(messages);
}

BOOST_AUTO_TEST_CASE(no_rule_names_a_daemon_itself) {
  BOOST_TEST(messages_in("// \"a\"\nRuleInfo info{\n\"b\"\n  };\nreport(\"C\");") == "\"c\");");
  for (const std::filesystem::path& path : files_below("rules")) {
    const std::string messages = messages_in(content_of(path));
    for (const Dialect* daemon : implementations()) {
      BOOST_TEST(!contains(messages, daemon->name), path << " names " << daemon->name);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_policy_rules_need_only_what_a_team_gets) {
  forbid("rules/policy", {"rules/engine/", "rules/analysis/", "rules/machine/", "core/crontab/",
                          "core/dialect/", "core/schedule/", "core/shell/", "core/time/"});
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
