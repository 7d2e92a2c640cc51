#include <utility>

#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "rules/analysis/job_script.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(inner_script_test)

BOOST_AUTO_TEST_CASE(command_rules_see_inside_and_under_that_shell) {
  for (const auto& [command, rules] : std::vector<std::pair<std::string, std::string>>{
           {"sh -c 'source /a && b'", "bashism"},
           {"bash -c 'source /a && b'", ""},
           {"bash -c \"sh -c 'a &> /b'\"", "bashism"},
           {"flock /l -c 'a &> /b'", "bashism"},
           {"su www -c 'a &> /b'", ""},
           {"bash -c \"echo $RANDOM\"", "bashism"},
           {"bash -c 'echo $RANDOM'", ""},
           {"sudo -u a sh -c 'if b; then c'", "shell-syntax"},
           {"sh -c 'if b; then c; fi'", ""},
           {"sh -c 'a", "shell-syntax"},
           {"bash -lc 'docker exec -it a b'", "needs-terminal"},
           {"sh -c 'a 2>&1 >/b'", "redirect-order"},
           {"sh -c 'a –force'", "lookalike-character"},
           {"zsh -c 'if a'", ""},
           {"sh -c \"$A\"", ""}}) {
    BOOST_TEST(rules_in("@daily " + command + "\n") == rules, command);
  }
  BOOST_TEST(rules_in("SHELL=/bin/bash\n@daily sh -c 'a &> /b'\n@daily flock /l -c 'a &> /b'\n") ==
             "bashism");
  BOOST_TEST((diagnose("@daily sh -c 'mail root'%Hello there\n").at(0).severity == Severity::note));
}

BOOST_AUTO_TEST_CASE(places_and_fixes_lead_back_to_the_file) {
  const std::string text = R"(@daily sh -c "date +\%F \"a\" &> $LOG")"
                           "\n";
  BOOST_TEST(carets(diagnose(text)) == "                              ^^");
  BOOST_TEST(fix_all({text}, settings_for(), Safety::unsafe)->source.text ==
             R"(@daily sh -c "date +\%F \"a\" > $LOG 2>&1")"
             "\n");
}

BOOST_AUTO_TEST_CASE(a_blank_to_fill_in_makes_a_syntax_error_a_note) {
  BOOST_TEST((diagnose("@daily cd <your project> && a\n").at(0).severity == Severity::note));
  BOOST_TEST((diagnose("@daily sort <in > && a\n").at(0).severity == Severity::error));
}

BOOST_AUTO_TEST_CASE(a_second_shell_takes_a_backslash_out) {
  const std::string start = "# cronlint: dialect=busybox\n@daily ";
  BOOST_TEST(rules_in(start + R"(flock /l -c 'date +\%F')") == "");
  BOOST_TEST(rules_in(start + R"(sh -c 'date "+\%F"')") == "needless-percent-escape");
}

BOOST_AUTO_TEST_CASE(a_bashism_is_a_warning_only_where_something_tells_the_shell) {
  for (const char* text :
       {"@daily a &> /b\n", "SHELL=/bin/sh\n@daily a &> /b\n", "@daily sh -c 'a &> /b'\n",
        "SHELL=/bin/dash\n@daily /bin/sh -c 'a &> /b'\n"}) {
    BOOST_TEST((diagnose(text).at(0).severity == Severity::note), text);
  }
  for (const char* text :
       {"# cronlint: dialect=debian\n@daily a &> /b\n", "SHELL=/bin/dash\n@daily a &> /b\n",
        "@daily dash -c 'a &> /b'\n", "SHELL=/bin/dash\n@daily flock /l -c 'a &> /b'\n",
        "SHELL=/bin/ash\n@daily a &>> /b\n"}) {
    BOOST_TEST((diagnose(text).at(0).severity == Severity::warning), text);
  }
}

BOOST_AUTO_TEST_CASE(the_value_of_a_word_is_what_unquoting_gives) {
  for (int byte = 1; byte < 256; ++byte) {
    const std::string text =
        fmt::format("a {0} -b{0}c {0}d/e.f $(g h) 'i'", static_cast<char>(byte));
    JobScript script;
    script.text = text;
    shell::parse(script.text, script.syntax);
    for (const Span word : script.syntax.words) {
      BOOST_TEST(script.value(word) == shell::unquote(text, script.syntax, word).text, text);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
