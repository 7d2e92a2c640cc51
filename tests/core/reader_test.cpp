#include "core/crontab/reader.hpp"

#include "core/crontab/kind.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(reader_test)

Entry read_first(std::string_view text, Kind kind = Kind::user) {
  Entry entry;
  BOOST_REQUIRE(EntryReader(text, generic_dialect(), kind, true).read(entry));
  return entry;
}

Kind kind_of(const std::string& path, const std::string& text) {
  return lint(decode(text), settings_for(path))->kind;
}

BOOST_AUTO_TEST_CASE(variables) {
  for (const std::string_view text :
       {"NAME=a b\n", " NAME = a b \n", "NAME=\"a b\"\n", "'NAME'\t='a b'\n"}) {
    const Variable variable = read_first(text).variable;
    BOOST_TEST(variable.name.of(text) == "NAME");
    BOOST_TEST(variable.value.of(text) == "a b");
  }
}

BOOST_AUTO_TEST_CASE(jobs) {
  const std::string_view text = "\t0 2\t* * *  alice\tA=1 /opt/job \n";
  BOOST_TEST(read_first(text).job.command.of(text) == "alice\tA=1 /opt/job");
  BOOST_TEST(read_first(text, Kind::system).job.user.value().of(text) == "alice");
  BOOST_TEST(read_first(text, Kind::system).job.command.of(text) == "A=1 /opt/job");
}

BOOST_AUTO_TEST_CASE(the_path_decides_the_kind_and_then_the_content) {
  for (const char* path : {"/tmp/crontab.Ab12Cd/crontab", "a/crontab.xKqpwe", "/tmp/crontab.ab12cd",
                           "/tmp/crontab.8fJw0aaB3x"}) {
    BOOST_TEST((kind_of(path, "@daily root /opt/a\n") == Kind::user), path);
  }
  for (const char* path : {"/tmp/crontab.system", "a/crontab.Debian", "a/crontab.rhel8x",
                           "a/crontab.docker/crontab", "crontab"}) {
    BOOST_TEST((kind_of(path, "@daily root /opt/a\n") == Kind::system), path);
  }
  BOOST_TEST((kind_of("etc/cron.d/job", "@daily /opt/a\n") == Kind::system));
  BOOST_TEST((kind_of("job.cron.d.erb", "@daily /opt/a\n") == Kind::system));
  BOOST_TEST((kind_of("etc/crontabs/root", "@daily root /opt/a\n") == Kind::user));
  BOOST_TEST((kind_of("job.cron", "@daily deploy /opt/a\n@daily root /opt/b\n@daily /opt/c\n") ==
              Kind::system));
  BOOST_TEST((kind_of("job.cron", "@daily nice /opt/a\n@daily /opt/b\n") == Kind::user));
  BOOST_TEST((kind_of("job.cron", "{{ schedule }} root /opt/a\n") == Kind::system));
}

BOOST_AUTO_TEST_CASE(the_rest_of_a_template_is_checked) {
  BOOST_TEST(rules_in("{{ minute }} 25 * * * {{ program }} +%F\n") ==
             "value-out-of-range unescaped-percent");
  BOOST_TEST(rules_in("{{ minute }} 2 * Sept Tues root /opt/a\n") == "unknown-name unknown-name");
  BOOST_TEST(rules_in("{{ time }} * * * monit /opt/a\n{{ time }} * * * sunny /opt/b\n") == "");
}

BOOST_AUTO_TEST_CASE(a_guess_about_nameless_text_is_said) {
  const auto found = diagnose("@daily root /opt/a\n@daily root /opt/b\n", settings_for(""));
  BOOST_TEST((found.size() == 1 && found.at(0).severity == Severity::note));
  BOOST_TEST(rules_in("@daily root /opt/a\n") == "");
  BOOST_TEST(rules_in("@daily root /opt/a\n", {.kind = Kind::system}) == "");
  for (const char* text : {"@daily root /opt/a\n@daily /opt/b\n",
                           "@daily root /opt/a\n@daily /opt/b\n@daily /opt/c\n"}) {
    const auto split = diagnose(text, settings_for(""));
    BOOST_TEST((split.size() == 1 && !split.at(0).fix), text);
    BOOST_TEST((contains(split.at(0).message, "system crontab") &&
                contains(split.at(0).message, "a user's")));
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
