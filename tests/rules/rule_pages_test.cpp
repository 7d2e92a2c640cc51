#include <utility>

#include <fmt/format.h>

#include "core/crontab/places.hpp"
#include "linter/commands/rule_page.hpp"
#include "tests/support/files.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(rule_pages_test)

std::string rules_in_example(const RuleInfo& rule, const Example& example) {
  FakeHost host;
  const Installation installation{&host, place_of(example.path).value_or(Place::cron_d),
                                  std::string(example.path)};
  host.files[installation.path] = {FileStatus::Type::regular, example.mode};
  host.contents[installation.path] = example.text;
  Settings settings = settings_for(installation.path);
  settings.rules[std::string(rule.name)].enabled = true;
  if (example.path.starts_with('/')) {
    settings.installation = &installation;
    settings.default_dialect = "debian";
  }
  return rules_in(std::string(installation.place == Place::periodic ? "" : example.text), settings);
}

BOOST_AUTO_TEST_CASE(a_bad_example_raises_its_rule_and_a_good_one_nothing) {
  for (const RuleType& type : builtin_rules().types()) {
    BOOST_TEST(rules_in_example(*type.info, type.info->bad) == type.info->name);
    BOOST_TEST(rules_in_example(*type.info, type.info->good) == "");
  }
}

BOOST_AUTO_TEST_CASE(the_manual_is_made_from_the_rules) {
  std::string index =
      "# Rules\n\n<!-- Made from the rules' own text by ./dev refresh. -->\n\n"
      "An **error** loses a job, breaks it, or runs it at other times than written. A **warning** "
      "is\n"
      "accepted by cron, but very probably not meant. A **note** is worth knowing.\n"
      "`cronlint rules NAME` shows the same pages in a terminal.\n\n| Rule | Family and level | "
      "Reports |\n| --- | --- | --- |\n";
  std::string pages;
  for (const RuleType& type : builtin_rules().types()) {
    const RuleInfo& info = *type.info;
    index += fmt::format("| [`{0}`](#{0}) | {1} | {2} |\n", info.name, rule_standing(info),
                         info.summary);
    pages += fmt::format("\n## {}\n\n{}\n", info.name, info.explanation);
    for (const auto& [verdict, example] : {std::pair{"Bad", info.bad}, {"Good", info.good}}) {
      pages += fmt::format("\n{}:\n\n```crontab\n{}\n```\n", example_caption(verdict, example),
                           show_example(example));
    }
    for (const RuleOption& option : info.options) {
      pages += fmt::format("\nOption `{}` (default {}): {}\n", option.name, option_standard(option),
                           option.meaning);
    }
  }
  check_stored(project_path("docs/rules.md"), index + pages);
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
