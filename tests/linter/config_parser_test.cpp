#include <utility>

#include <boost/test/unit_test.hpp>

#include "linter/config/config.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(config_parser_test)

std::string failure_of(const std::string& text) {
  const auto config = parse_config(text, "c", builtin_rules());
  return config ? "" : config.error().message;
}

std::string custom_findings(const std::string& conditions, const std::string& crontab) {
  const auto config =
      parse_config("[[custom]]\nname = 'own'\nmessage = 'no'\n" + conditions, "c", {});
  BOOST_REQUIRE_MESSAGE(static_cast<bool>(config), conditions);
  const auto report = lint({crontab + "\n"}, settings_for(), config->rules);
  return report->diagnostics.empty() ? ""
                                     : std::string(report->diagnostics.front().span.of(crontab));
}

BOOST_AUTO_TEST_CASE(a_mistake_has_a_place) {
  const std::string custom = "[[custom]]\nname = 'own'\nmessage = 'no'\n";
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"\ndialekt = 'debian'", "c:2:1: unknown key 'dialekt'; did you mean 'dialect'?"},
           {"dialect = 'debain'", "c:1:11: unknown dialect 'debain'; did you mean 'debian'?"},
           {"[rules]\nbashims = 'off'", "c:2:1: unknown rule 'bashims'; did you mean 'bashism'?"},
           {"[rules]\nbashism = false", "c:2:11: expected a string"},
           {"rules.missing-lock = { minuts = 1 }",
            "c:1:24: unknown key 'minuts'; did you mean 'minutes'?"},
           {"rules.missing-lock = { minutes = -1 }", "c:1:34: expected a whole number"},
           {"rules.missing-lock = { locks = 'a' }", "c:1:32: expected a list"},
           {"exclude = 'old'", "c:1:11: expected a list"},
           {"timezone = '/dev/zero'", "c:1:12: unknown time zone"},
           {"[[overrides]]\nkind = 'user'", "c:1:1: expected 'files'"},
           {"version = 2", "c:1:11: unknown version"},
           {std::string(10'001, '.'), "c:1:1: too large"},
           {"dialect = ", "c:1:"},
           {"[custom]\nname = 'a'", "c:1:1: expected tables, each headed [[custom]]"},
           {"[[custom]]\nuser = 'a'", "c:1:1: expected a name"},
           {"[[custom]]\nname = 'a'\nuser = 'a'", "c:1:1: expected a message"},
           {"[[custom]]\nname = 'a b'\nmessage = 'a'", "c:2:8: invalid name"},
           {"[[custom]]\nname = 'bashism'\nmessage = 'a'", "c:2:8: there is already"},
           {custom, "c:1:1: expected a condition"},
           {join({custom, custom}, "user = 'a'\n"), "c:6:8: there is already"},
           {custom + "progam = 'a'", "c:4:1: unknown key 'progam'; did you mean 'program'?"},
           {custom + "level = 'fatal'", "c:4:9: unknown level"},
           {custom + "user = []", "c:4:8: expected at least one"},
           {custom + "user = 0", "c:4:8: expected a string"},
           {custom + "runs = '* 25 * * *'", "c:4:8: invalid schedule in runs: value out of range"},
           {custom + "unless = 'a'", "c:4:10: expected conditions"},
           {custom + "unless = { name = 'a' }", "c:4:12: unknown key"}}) {
    BOOST_TEST(failure_of(text).substr(0, message.size()) == message);
  }
}

BOOST_AUTO_TEST_CASE(later_sections_win_and_a_rule_beats_its_family) {
  const auto config = parse_config(
      "dialect = 'debian'\nrules = { missing-lock = { locks = ['once'] }, policy = 'off' "
      "}\n[[overrides]]\nfiles = ['b/*']\ndialect = 'cronie'",
      "/c", builtin_rules());
  Settings settings = settings_for();
  config->apply("/a/jobs", settings);
  BOOST_TEST(settings.default_dialect == "debian");
  BOOST_TEST(rules_in("* * * * * once a\n* * * * * flock /l b\n", settings) == "missing-lock");
  config->apply("/b/jobs", settings);
  BOOST_TEST(settings.default_dialect == "cronie");
}

BOOST_AUTO_TEST_CASE(what_a_custom_rule_points_at) {
  struct Case {
    std::string conditions;
    std::string crontab;
    std::string marked;
  };
  for (const auto& [conditions, crontab, marked] : std::vector<Case>{
           {"user = ['www*', 'root']", "@daily root /opt/a", "root"},
           {"user = 'root'", "@daily nobody /opt/root", ""},
           {"user = 'root'", "@daily /opt/a", ""},
           {"program = 'rm'", "@daily cd /a && sudo -u b sh -c 'nice /bin/rm c'", "/bin/rm"},
           {"program = '/opt/*'", "@daily \"/opt/a b\"", "\"/opt/a b\""},
           {"program = 'rm'", "@daily echo rm", ""},
           {"program = 'sudo'", "@daily sudo a", "sudo"},
           {"program = '*backup*'", "@daily $HOME/backup.sh", "$HOME/backup.sh"},
           {"command = '*--full*'", "@daily a --full", "a --full"},
           {"command = '--full'", "@daily a --full", ""},
           {"runs = '* 9-17 * * 1-5'", "0 */6 * * * a", "0 */6 * * *"},
           {"runs = '* 9-17 * * 1-5'", "0 9 * * 6 a", ""},
           {"runs = '* * * * 1'", "0 9 13 * * a", "0 9 13 * *"},
           {"runs = '* * 1-7 * *'", "0 9 * * 5#3 a", ""},
           {"runs = '* * * * *'", "@reboot a", ""},
           {"user = 'root'\nprogram = 'b'", "@daily root /opt/a", ""},
           {"command = '*'\nunless = { program = 'flock' }", "@daily flock /l a", ""},
           {"command = '*'\nunless = { program = 'flock', user = 'root' }", "@daily flock /l a",
            "flock /l a"},
           {"command = '*'\nunless = { program = 'flock' }", "@daily {{ lock }} a", ""},
           {"unless = { runs = '* 0-5 * * *' }", "0 {{ hour }} * * * a", ""},
           {"unless = { runs = '* 0-5 * * *' }", "0 9 * * * a", "0 9 * * * a"}}) {
    BOOST_TEST(custom_findings(conditions, crontab) == marked, conditions << " on " << crontab);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
