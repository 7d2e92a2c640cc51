#include "tests/support/fix_safety.hpp"

#include <set>

#include "core/text/printable.hpp"
#include "tests/support/daemon_model.hpp"
#include "tests/support/faulty_crontabs.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(fix_safety_test)

BOOST_AUTO_TEST_CASE(the_model_sees_harm) {
  struct Row {
    const char* before;
    const char* after;
    Stated stated;
  };
  for (const auto& [before, after, stated] :
       {Row{"@daily date '+%F'\n", "@daily date '+\\%F'\n"},
        {"@daily a $((7%2))\n", "@daily a $((7\\%2))\n"},
        {"@daily mail a%b\n", "@daily mail a\\%b\n"},
        {"@daily a \"%B%\"\n", "@daily a \"\\%B\\%\"\n", {"debian"}},
        {"export A=1\n@daily a\n", "A=1\n@daily a\n"},
        {"MAILTO=\n@daily a\n", "MAILTO=\"\"\n@daily a\n"},
        {"A=\n@daily a\n", "A=\"\"\n@daily a\n", {"freebsd"}},
        {"a.b=1\n@daily a\n", "a.b=2\n@daily a\n"},
        {"\u00a0= 6\n@daily a\n", "= 6\n@daily a\n", {"supercronic"}},
        {"0 1, 2 * * * a\n", "0 1,2 * * * a\n"},
        {"0 1 * * 2/2 a\n", "0 1 * * 2 a\n", {"macos"}},
        {"@daily -n a\n", "@daily a\n", {"openbsd"}},
        {"@daily a@b c\n", "@daily a@b d\n", {"debian", Kind::system}},
        {"@daily a$ c\n", "@daily a$ d\n", {"cronie", Kind::system}},
        {"# a\\\r\n@daily a\n", "# a\\\n@daily a\n"},
        {"@daily {{ a % 2 }}\n", "@daily {{ a % 3 }}\n"},
        {"\ufeff{% a\n# %}\n", "{% a\n# %}\n"}}) {
    BOOST_TEST(!find_harm({before}, {after}, stated).description.empty(), before);
  }
}

BOOST_AUTO_TEST_CASE(a_job_that_cron_cuts_in_a_date_format_did_not_work) {
  const Harm harm = find_harm({"@daily date +%F\n"}, {"@daily date +\\%F\n"}, {});
  BOOST_TEST(harm.description == "");
  // BusyBox and supercronic leave '%' to the shell.
  BOOST_TEST(harm.working_jobs == 2U);
}

BOOST_AUTO_TEST_CASE(a_fix_is_safe_where_each_daemon_that_may_read_it_agrees) {
  struct Row {
    const char* text;
    /// The dialects under which `--fix` changes it.
    const char* fixed_under;
  };
  for (const auto& [text, fixed_under] :
       {Row{"@daily a $(date +%F)\n", "generic debian cronie"},
        {"@daily a \"`date +%F`\"\n", "generic debian cronie"},
        {"@daily a $(date '+%F')\n", "debian cronie"},
        {"@daily a $((7%2))\n", ""},
        {"@daily date +%F > /a\n", "generic debian cronie"},
        {"@daily a $(date +%FT%-H:%M%:z)\n", "generic debian cronie"},
        {"@daily a $(date +%STAMP%)\n", ""},
        {"@daily a $(date +%%F)\n", ""},
        {"@daily a \"%TOKEN%\"\n", ""},
        {"@daily a $(b +%F)\n", ""},
        {"0/10 * * * * a\n", "generic debian cronie busybox"},
        {"0/90 * * * * a\n", ""},
        {"0 6 * * 5/2 a\n", ""},
        {"\u00a0= 6\n@daily a\n", ""},
        {"@daily a\n\ufeff{% a\n@daily b %}\n", ""},
        {"@daily a\\", "debian cronie"},
        {"0 1 * * * MON ,,e\n", ""},
        {"{{ a }}\n,# 1 * * * {{ b\n}}\n", ""},
        {"\xFF\xFE"
         "a\n@daily a\n\x80",
         ""},
        {"@daily a ${B%.c}\n", ""},
        {"@daily root a $(date '+%F')\n", "debian cronie"},
        {"@daily rm /a/$(date +%F)/ /b/%c\n", ""},
        {"@daily a \"%{ if b }c%{ endif }\"\n", ""},
        {"@daily yt-dlp -o '%(title)s'\n", ""},
        {"export A=1\n@daily a\n", "debian busybox supercronic"},
        {"export PATH=$PATH:/a\n@daily a\n", ""},
        {"A=\n@daily a\n", "debian supercronic"},
        {"MAILTO=\n@daily a\n", "debian supercronic"},
        {"A=\"b\n@daily a\n", "debian"},
        {"MAILTO=a@b, c@d\n@daily a\n", "debian cronie"},
        {"0, 30 * * * * a\n", "generic debian cronie busybox"},
        {"0 1, 2 * * * a\n", "debian cronie busybox"},
        {"\xEF\xBB\xBF# a\n", "generic debian cronie busybox supercronic"},
        {"\xEF\xBB\xBFPATH=/bin\n@daily a\n", ""},
        {"# a\\\r\n@daily a\n", "debian cronie"}}) {
    std::vector<std::string> dialects;
    for (const char* dialect : {"generic", "debian", "cronie", "busybox", "supercronic"}) {
      Settings settings = settings_for();
      settings.dialect = dialect;
      if (fix_all(decode(text), settings, Safety::safe)->count > 0) {
        dialects.emplace_back(dialect);
      }
    }
    BOOST_TEST(join(dialects, " ") == fixed_under,
               printable(text) << " is fixed under " << join(dialects, " "));
  }
}

BOOST_AUTO_TEST_CASE(no_safe_fix_wakes_a_fault_that_costs_the_file) {
  struct Row {
    std::string line;
    std::string fixed;
  };
  const std::string longest_command = "a $(date +%F) " + std::string(984, 'x');
  for (const auto& [line, fixed] : {Row{"0 2 * * 1–5 a", "0 2 * * 1-5 a"},
                                    {"0 2 * * 1–x a", ""},
                                    {"0 2 * * 1–x${y a", ""},
                                    {"0 2 {{ b }} * 1–9 a", ""},
                                    {"0\u00a01 2 * * * a", ""},
                                    {"1＝2 * * * * a", ""},
                                    // Each of the two is harmless alone.
                                    {"0 1–5,2–x * * * a", "0 1-5,2–x * * * a"},
                                    {"0 2 * * * " + longest_command, ""}}) {
    Settings settings = settings_for();
    settings.dialect = "debian";
    const std::string others = "\n0 3 * * * /opt/other\n";
    BOOST_TEST(fix_all({line + others}, settings, Safety::safe)->source.text ==
               (fixed.empty() ? line : fixed) + others);
  }
}

Settings settings_with(const Stated& stated) {
  Settings settings = settings_for();
  settings.dialect = stated.daemon;
  settings.kind = stated.kind;
  return settings;
}

/// No daemon, and then each one.
std::vector<Stated> each_daemon_or_none() {
  std::vector<Stated> all{Stated{}};
  for (const std::string_view daemon : modelled_daemons) {
    all.push_back({std::string(daemon)});
  }
  return all;
}

BOOST_AUTO_TEST_CASE(an_invisible_character_stays_where_it_decides_what_a_line_is) {
  for (const char* text : {// To supercronic this is a variable, and "= 6" would cost the file.
                           "\u00a0= 6\n@daily a\n",
                           // Without U+FEFF, the tag would hide the job up to "%}".
                           "@daily a\n\ufeff{% b\n@daily c\n# %}\n"}) {
    for (const Stated& stated : each_daemon_or_none()) {
      const auto fixed = fix_all({text}, settings_with(stated), Safety::safe);
      BOOST_TEST(find_harm({text}, fixed->source, stated).description == "");
    }
    BOOST_TEST(fix_all({text}, settings_for(), Safety::safe)->source.text == text);
  }
}

BOOST_AUTO_TEST_CASE(no_safe_fix_costs_another_job_on_a_bsd_daemon) {
  struct Row {
    const char* text;
    Stated stated;
    bool is_fixed;
  };
  for (const auto& [text, stated, is_fixed] :
       {// OpenBSD would read the last line, and refuse the file.
        Row{"@daily a\n*/90 * * * * b", {}, false},
        {"@daily a\n*/30 * * * * b", {}, true},
        {"@daily a\n@daily -x b", {}, false},
        {"@daily a\n@daily -n b", {"openbsd"}, true},
        // To OpenBSD the carriage return is the command, and a job must have one.
        {"@daily a\n@daily \r\n", {"openbsd"}, false},
        {"@daily a\n@daily b \r\n", {"openbsd"}, true},
        // FreeBSD reads on after "export", and would now set the variable.
        {"export MAILTO=\n@daily a\n", {}, false},
        {"export A=1\n@daily a\n", {"freebsd"}, true},
        {"0 1 * * Tues /opt/a --b=1\n@daily c\n", {}, true},
        // In /etc/crontab the job works, and would get a new variable.
        {"export A=1\n@daily root a\n", {"openbsd", Kind::system}, false},
        {"export A=1\n@daily a\n", {"openbsd", Kind::user}, true},
        // The first line would swallow the second.
        {"0 1 * * Tues root\n@daily root a\n", {"freebsd", Kind::system}, false},
        {"0 1 * * Tues root\n# b\n@daily root a\n", {"freebsd", Kind::system}, true},
        {"0 1 * * Tues root a\n@daily root a\n", {"freebsd", Kind::system}, true},
        // A job of one word marks a user's file.
        {"0 1 * * Tues backup\n@daily php b\n", {}, true},
        {"0 1 * * Tues backup\n@daily root b\n", {"freebsd"}, true},
        {"0 1 * * Tues /opt/a\n@daily php b\n", {}, true}}) {
    const auto fixed = fix_all({text}, settings_with(stated), Safety::safe);
    BOOST_TEST((fixed->count > 0) == is_fixed, printable(text));
    BOOST_TEST(find_harm({text}, fixed->source, stated).description == "");
  }
}

void check_that_safe_fixes_do_no_harm(const std::string& text, const Stated& stated) {
  const auto fixed = fix_all({text}, settings_with(stated), Safety::safe);
  const Harm harm = find_harm({text}, fixed->source, stated);
  BOOST_TEST(harm.description == "", printable(text) << ": " << harm.description);
  BOOST_TEST(harm.working_jobs > 0U, printable(text));
}

BOOST_AUTO_TEST_CASE(the_remains_of_a_faulty_line_swallow_no_job_on_freebsd) {
  for (const std::string line : {"1, 2 1 2 ＊ * date%input", "1 - 3 * 1,,2\u200b 2 * date",
                                 "1,, 2 * * 1 1, 2 ro/a", "1a 0-”23,5 1\u200b 1 1, 2 cat"}) {
    for (const Stated& stated : {Stated{}, Stated{"freebsd", Kind::system}}) {
      check_that_safe_fixes_do_no_harm(line + "\n@daily root ok\n", stated);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_word_after_a_trailing_comma_is_the_command_to_supercronic) {
  for (const Stated& stated : {Stated{}, Stated{"supercronic"}}) {
    check_that_safe_fixes_do_no_harm("1 1 1 * 1, dat\u00a0e\n", stated);
  }
}

BOOST_AUTO_TEST_CASE(a_carriage_return_stays_where_it_is_the_command_of_an_odd_user) {
  // The tag prints nothing, so that only the carriage return follows the user.
  for (const std::string line : {"* 1 * * * a%b{% c\r\n%}", "* 1 * * * a%b "}) {
    check_that_safe_fixes_do_no_harm("{% if a %}\n" + line + "\r\n@daily root ok\n",
                                     {"debian", Kind::system});
  }
}

BOOST_AUTO_TEST_CASE(what_worked_is_the_same_after_the_safe_fixes) {
  Choices choices;
  std::set<std::string> fixing_rules;
  std::size_t working_jobs = 0;
  for (std::size_t round = 0; round < 1200; ++round) {
    const Kind kind = round % 4 == 0 ? Kind::system : Kind::user;
    const SourceText source = faulty_crontab(choices, kind);
    std::optional<Kind> stated_kind;
    if (choices.one_in(2)) {
      stated_kind = kind;
    }
    const std::string daemon(modelled_daemons.at(round % modelled_daemons.size()));
    for (const Stated& stated : {Stated{.kind = stated_kind}, Stated{daemon, stated_kind}}) {
      const Settings settings = settings_with(stated);
      const auto fixed = fix_all(source, settings, Safety::safe);
      if (fixed->count == 0) {
        continue;
      }
      const auto report = lint(source, settings);
      for (const Diagnostic& found : report->diagnostics) {
        if (found.fix && found.fix->safety == Safety::safe) {
          fixing_rules.insert(found.rule);
        }
      }
      const Harm harm = find_harm(source, fixed->source, stated);
      working_jobs += harm.working_jobs;
      BOOST_TEST(harm.description.empty(),
                 "for " << stated.daemon.value_or("any daemon") << ", " << printable(encode(source))
                        << " became " << printable(fixed->source.text) << ": " << harm.description);
    }
  }
  BOOST_TEST(working_jobs > 500U);
  BOOST_TEST(join({fixing_rules.begin(), fixing_rules.end()}, " ") ==
             "carriage-return invalid-assignment invalid-syntax invalid-value lookalike-character "
             "missing-final-newline non-portable redundant-item "
             "unescaped-percent unknown-name unrecognized-line unsupported-syntax wrong-encoding");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
