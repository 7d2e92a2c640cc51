#include <array>

#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "linter/commands/check_file.hpp"
#include "rules/engine/engine.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(public_rule_test)

/// Reports all that it is told of a job.
class Witness final : public Rule {
  static constexpr std::array<std::string_view, 1> usual{"usual"};
  static constexpr std::array options{RuleOption{.name = "words", .standard_list = usual}};

 public:
  static constexpr RuleInfo info{.name = "witness", .family = "team", .options = options};

  void check_job(const Job& job) override {
    std::string seen =
        fmt::format("{}|{}|{}|{}|", dialect_name(), job_user(),
                    variable_value("A").value_or("unset"), list_option("words").front());
    if (const auto times = run_times()) {
      const auto next = times->next_after(midnight({2027, 1, 1}));
      seen += to_string(date_of(next.value())) + (times->is_as_written() ? "" : " misread");
    }
    for (const Invocation& each : invocations()) {
      seen += fmt::format("|{}:{}:{}", each.wrappers.size(), each.program.name(),
                          each.arguments.empty() ? "" : each.arguments.back().value);
    }
    report(job.span, seen);
  }
};

std::string witnessed(const std::string& text, const Settings& settings = settings_for()) {
  Registry registry;
  registry.add<Witness>();
  return lint({text}, settings, registry)->diagnostics.at(0).message;
}

BOOST_AUTO_TEST_CASE(what_a_rule_is_told) {
  BOOST_TEST(witnessed("A=1\n0 0 2 * * root nice /opt/a 'b c'\nA=2\n") ==
             "generic|root|1|usual|2027-01-02|1:a:b c");
  BOOST_TEST(witnessed("@reboot sh -c 'a b'\n", settings_for("crontabs/alice")) ==
             "generic|alice|unset|usual||0:sh:a b|0:a:b");
  Settings settings = settings_for();
  settings.dialect = "debian";
  settings.rules["witness"].lists["words"] = {"chosen"};
  BOOST_TEST(witnessed("0 0 * * 5#3 a\n", settings) ==
             "debian||unset|chosen|2027-01-08 misread|0:a:");
}

class Stray final : public Rule {
 public:
  static constexpr RuleInfo info{.name = "stray", .family = "team"};

  void check_file() override { report({500, 900}, "far away"); }
};

BOOST_AUTO_TEST_CASE(a_span_past_the_text_does_no_harm) {
  Registry registry;
  registry.add<Stray>();
  BOOST_TEST((lint({"ab"}, settings_for(), registry)->diagnostics.at(0).span == Span{2, 2}));
}

class OwnCd final : public Rule {
 public:
  static constexpr RuleInfo info{.name = "unguarded-cd", .family = "team"};
};

BOOST_AUTO_TEST_CASE(a_later_built_in_rule_does_not_take_a_teams_name) {
  Registry registry = builtin_rules();
  registry.add<OwnCd>();
  BOOST_TEST(lint({"@daily cd /a; rm b\n"}, settings_for(), registry)->diagnostics.empty());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
