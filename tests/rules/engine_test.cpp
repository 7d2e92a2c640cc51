#include <stdexcept>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/schedule/parse_cron.hpp"
#include "rules/engine/directives.hpp"
#include "tests/support/linting.hpp"
#include "tests/support/random_schedules.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(engine_test)

class NoRoot final : public Rule {
 public:
  static constexpr RuleInfo info{.name = "no-root", .family = "team"};

  void check_job(const Job& job) override {
    if (job.user && job.user->of(text()) == "root") {
      report(*job.user, "runs as root").fix =
          replacement("run as nobody", Safety::safe, *job.user, "nobody");
    }
  }
};

BOOST_AUTO_TEST_CASE(a_program_can_add_a_rule) {
  Registry registry = builtin_rules();
  registry.add<NoRoot>();
  const SourceText source{
      "@daily root /opt/a\n# cronlint: disable-next-line=team\n@daily root /opt/b\n"};
  BOOST_TEST(carets(lint(source, settings_for(), registry)->diagnostics) == "       ^^^^");
  BOOST_TEST(fix_all(source, settings_for(), Safety::safe, registry)
                 ->source.text.starts_with("@daily nobody /opt/a\n"));
  BOOST_CHECK_THROW(registry.add<NoRoot>(), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(every_fault_is_reported_at_its_token) {
  BOOST_TEST(carets(diagnose("60 24 32 13 8 cmd\n")) == "^^ ^^ ^^ ^^ ^");
}

BOOST_AUTO_TEST_CASE(directives) {
  const std::string fault = "60 0 * * * /opt/a\n";
  const auto count = [](const std::string& text) { return diagnose(text).size(); };
  BOOST_TEST(count("# cronlint: disable-next-line=value-out-of-range\n# Why.\n" + fault + fault) ==
             1U);
  BOOST_TEST(count(fault + "#cronlint: disable=schedule\n" + fault + fault +
                   "# cronlint: enable=schedule\n" + fault) == 2U);
  BOOST_TEST(count(fault + "# cronlint: disable-file=host, value-out-of-range\n" + fault) == 0U);
  BOOST_TEST(count("# cronlint: disable-next-line=missing-final-newline\n@daily /opt/a") == 0U);
}

BOOST_AUTO_TEST_CASE(options_beat_directives_which_beat_defaults) {
  const SourceText source{"# cronlint: dialect=cronie kind=system\n"};
  Settings settings{.default_dialect = "busybox", .default_kind = Kind::user};
  BOOST_TEST(lint({}, settings)->dialect == "busybox");
  BOOST_TEST(lint(source, settings)->dialect == "cronie");
  BOOST_TEST((lint(source, settings)->kind == Kind::system));
  settings.dialect = "debian";
  BOOST_TEST(lint(source, settings)->dialect == "debian");
  settings.dialect = "anacron";
  BOOST_TEST(!lint(source, settings));
}

BOOST_AUTO_TEST_CASE(a_chosen_severity_never_raises_a_lesser_finding) {
  Settings settings = settings_for();
  settings.rules["step-exceeds-range"].severity = Severity::error;
  const auto found = diagnose("*/90 */24 * * * /opt/a\n", settings);
  BOOST_TEST((found.at(0).severity == Severity::error && found.at(1).severity == Severity::note));
}

BOOST_AUTO_TEST_CASE(the_loss_of_a_file_is_told_once_and_not_where_it_is_silenced) {
  const auto found = diagnose(
      "# cronlint: dialect=debian disable-next-line=schedule\n60 0 * * * a\n61 0 * * * b\n62 0 * * "
      "* c\n");
  BOOST_TEST(found.at(0).message.ends_with("debian cron ignores the whole file"));
  BOOST_TEST(found.at(1).message.ends_with("must be 0-59"));
}

BOOST_AUTO_TEST_CASE(one_line_gives_few_diagnostics) {
  const auto found =
      diagnose(join(std::vector<std::string>(5000, "99"), ",") + " * * * * /opt/a\n");
  BOOST_TEST(found.size() == most_reports_per_line);
  BOOST_TEST(found.back().message.ends_with("(and more on this line)"));
}

BOOST_AUTO_TEST_CASE(limits_on_the_size_of_a_crontab) {
  const auto exceeds = [](const std::string& dialect, const std::string& path, std::size_t lines,
                          const std::string& line) {
    Settings settings = settings_for(path);
    settings.dialect = dialect;
    settings.rules["duplicate-job"].enabled = false;
    return rules_in(join(std::vector<std::string>(lines, line), ""), settings) == "daemon-limit";
  };
  BOOST_TEST((!exceeds("debian", "a", 10'000, "#\n") && exceeds("debian", "a", 10'001, "#\n")));
  BOOST_TEST((!exceeds("cronie", "a", 1'000, "A=1\n") && exceeds("cronie", "a", 1'001, "A=1\n")));
  BOOST_TEST((!exceeds("busybox", "crontabs/alice", 255, "@daily a\n") &&
              exceeds("busybox", "crontabs/alice", 256, "@daily a\n")));
  BOOST_TEST(!exceeds("busybox", "crontabs/root", 256, "@daily a\n"));
  BOOST_TEST((!exceeds("cronie", "a", 32'767, "\n") && exceeds("cronie", "a", 8'192, "# a\n")));
  BOOST_TEST(!exceeds("cronie", "a", 900, std::string(99, '#') + "\nA=1\n"));
}

BOOST_AUTO_TEST_CASE(a_duplicate_is_reported_only_where_one_schedule_implies_the_other) {
  RandomSchedules random(6);
  int duplicates = 0;
  for (int round = 0; round < 1500; ++round) {
    const std::string first = random.schedule(5);
    const std::string second = random.schedule(5);
    if (contains(rules_in(fmt::format("{} /opt/a\n{} /opt/a\n", first, second)), "duplicate-job")) {
      ++duplicates;
      const Schedule one = parse_cron(first).schedule.value();
      const Schedule other = parse_cron(second).schedule.value();
      BOOST_TEST((one.implies(other) || other.implies(one)), first << " and " << second);
    }
  }
  BOOST_TEST(duplicates > 10);
}

BOOST_AUTO_TEST_CASE(skipped_times_are_made_up_for_only_in_the_zone_of_the_machine) {
  Settings settings = settings_for();
  settings.dialect = "cronie";
  settings.zone = "Europe/Berlin";
  for (const auto& [text, outcome] :
       {std::pair{"30 2 * * * a\n", "runs this right after the change"},
        {"0,30 2 * * * a\n", "runs this twice right after the change"},
        {"0,30 2,3 * * * a\n", "runs this 3 times right after the change"},
        {"CRON_TZ=Europe/Berlin\n30 2 * * * a\n", "misses this run"},
        {"CRON_TZ=America/New_York\n30 1 * * * a\n", "runs this twice"}}) {
    BOOST_TEST(diagnose(text, settings).at(0).message.ends_with(outcome), text);
  }
}

BOOST_AUTO_TEST_CASE(no_message_repeats_a_password) {
  std::size_t checked = 0;
  for (const char* command :
       {"mysqldump -phunter2 shop", "mysql --password=hunter2", "curl -u me:hunter2 h",
        "curl https://me:hunter2@h/", "PGPASSWORD=hunter2 psql", "sshpass -p /hunter2 ssh h",
        "/opt/a me hunter2", "echo hunter2 | sudo -S a", "cd /a;login hunter2",
        "tar c /a | gpg --passphrase 'a hunter2'", "-phunter2", "cp $(get hunter2) /b",
        "(a) hunter2", "ftp://me:hunter2@h/"}) {
    for (const char* line : {"@daily {}%x\n", "@daily {} > /b/$(date +%F)\n", "0 0 * * * {}#1\n",
                             "@daily {} \"\n", "{}\n", "@daily a \\\n  {}\n", "every so often {}\n",
                             "A=1 # {}\n", "A=\"1\" {}\n", "A=$({})\n", "PASSWORD=$hunter2 {}\n"}) {
      for (const char* dialect : {"generic", "busybox"}) {
        Settings settings = settings_for("cron.d/a");
        settings.dialect = dialect;
        const std::string text = fmt::format(fmt::runtime(line), command);
        for (const Diagnostic& found : diagnose(text, settings)) {
          ++checked;
          BOOST_TEST(
              !contains(found.message + found.help + found.fix.value_or(Fix{}).title, "hunter2"),
              text << found.message);
        }
      }
    }
  }
  BOOST_TEST(checked > 200U);
}

BOOST_AUTO_TEST_CASE(a_flood_is_cut_short_and_yet_fixed_whole) {
  const auto repeated = [](const std::string& line) {
    return join(std::vector<std::string>(most_reports_per_file + 2, line), "");
  };
  Settings settings = settings_for();
  settings.rules["duplicate-job"].enabled = false;
  const SourceText source{repeated("1,1 0 * * * a\n") + "60 0 * * * a\n"};
  const auto report = lint(source, settings);
  BOOST_TEST(report->diagnostics.size() == most_reports_per_file + 1);
  BOOST_TEST(report->diagnostics.at(most_reports_per_file - 1)
                 .message.ends_with("(and 2 more notes in this file, not shown)"));
  BOOST_TEST(report->diagnostics.back().rule == "value-out-of-range");
  BOOST_TEST((fix_all(source, settings, Safety::safe)->source.text ==
              repeated("1 0 * * * a\n") + "60 0 * * * a\n"));
}

BOOST_AUTO_TEST_CASE(a_rule_runs_where_there_is_enough_for_it) {
  Settings settings = settings_for();
  const std::string job = "60 0 * * * a &> /b";
  BOOST_TEST(rules_in(job, settings) == "value-out-of-range bashism missing-final-newline");
  settings.scope = Scope::line;
  BOOST_TEST(rules_in(job, settings) == "value-out-of-range bashism");
  settings.scope = Scope::schedule;
  BOOST_TEST(rules_in("60 0 * * *", settings) == "value-out-of-range");
}

BOOST_AUTO_TEST_CASE(a_directive_is_unused_only_once_its_rule_has_had_its_say) {
  BOOST_TEST(rules_in("# cronlint: disable-file=bashism\n") == "bad-directive");
  BOOST_TEST(rules_in("# cronlint: disable-file=unknown-user,ignored-file-name\n") == "");
  BOOST_TEST(rules_in("# cronlint: disable-file=duplicate-job\n@daily a\n@daily a\n") == "");
}

BOOST_AUTO_TEST_CASE(no_message_promises_more_runs_than_the_scheduler_makes) {
  for (const std::string job : {"* 6 * * * a\n", "* * 7 * * a\n", "# daily\n* * * * * a\n",
                                "# schedule: every day at 09:00\n* 9-17 * * * a\n"}) {
    const auto tells_of_each_minute = [&](const std::string& dialect) {
      return std::ranges::any_of(
          diagnose(fmt::format("# cronlint: dialect={}\n\n{}", dialect, job)),
          [](const Diagnostic& each) {
            return contains(each.message, "60 times") ||
                   contains(each.message + each.help, "every minute");
          });
    };
    BOOST_TEST(tells_of_each_minute("debian"), job);
    BOOST_TEST(!tells_of_each_minute("github"), job);
  }
}

BOOST_AUTO_TEST_CASE(a_directive_is_found_alone_as_it_is_after_another) {
  for (const std::string line :
       {"#cronlint:kind=user", " #\t CronLint: kind=user\r\n",
        "# a\n# cronlint:", "## cronlint: kind=user", "#\ncronlint: kind=user", "#"}) {
    // After a first directive, the short cut for files without any is not taken.
    const std::size_t general = find_directives("# cronlint: kind=user\n" + line).size() - 1;
    BOOST_TEST(find_directives(line).size() == general, line);
  }
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
