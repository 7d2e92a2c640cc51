#include "core/crontab/reader.hpp"

#include "core/crontab/kind.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(reader_test)

Entry read_first(std::string_view text, Kind kind = Kind::user) {
  Entry entry;
  BOOST_REQUIRE(Reader(text, generic_dialect(), kind, true).read(entry));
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
  BOOST_TEST((kind_of("etc/cron.d/job", "@daily /opt/a\n") == Kind::system));
  BOOST_TEST((kind_of("job.cron.d.erb", "@daily /opt/a\n") == Kind::system));
  BOOST_TEST((kind_of("crontabs/root", "@daily root /opt/a\n") == Kind::user));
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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
