#include "tests/support/fix_safety.hpp"

#include <random>
#include <set>

#include <fmt/format.h>

#include "core/text/printable.hpp"
#include "tests/support/daemon_model.hpp"
#include "tests/support/files.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(fix_safety_test)

/// As files.jsonl writes them.
std::string commands_as_json(const std::optional<std::vector<LoadedJob>>& jobs) {
  std::vector<std::string> commands;
  for (const LoadedJob& job : jobs.value_or(std::vector<LoadedJob>{})) {
    std::string& json = commands.emplace_back("\"");
    for (const char byte : job.command) {
      json += byte == '\r'             ? "\\r"
              : byte == '\0'           ? "\\u0000"
              : contains("\\\"", byte) ? std::string{'\\', byte}
                                       : std::string{byte};
    }
    json += '"';
  }
  return jobs ? "[" + join(commands, ", ") + "]" : "null";
}

BOOST_AUTO_TEST_CASE(the_model_loads_what_the_daemons_were_measured_to_load) {
  const std::string table = content_of(project_path("fixtures/daemons/files.jsonl"));
  std::size_t compared = 0;
  for (const std::string_view row : split(table, '\n')) {
    const std::string file(row.empty() ? "" : split(row, '"').at(3));
    for (const char* daemon : {"debian", "cronie", "busybox", "supercronic"}) {
      // Only a host knows its users.
      if (const std::string key = fmt::format("\"{}\": ", daemon);
          contains(row, key) && file != "system/unknown-user") {
        const std::string loaded = commands_as_json(
            load_crontab(content_of(project_path("fixtures/daemons/files/" + file)), daemon,
                         file.starts_with("system") ? Kind::system : Kind::user));
        BOOST_TEST(contains(row, key + loaded), daemon << " " << file << " " << loaded);
        ++compared;
      }
    }
  }
  BOOST_TEST(compared == 270U);
}

BOOST_AUTO_TEST_CASE(the_model_sees_harm) {
  for (const auto& [before, after] : {std::pair{"@daily date '+%F'\n", "@daily date '+\\%F'\n"},
                                      {"@daily a $((7%2))\n", "@daily a $((7\\%2))\n"},
                                      {"@daily mail a%b\n", "@daily mail a\\%b\n"},
                                      {"export A=1\n@daily a\n", "A=1\n@daily a\n"},
                                      {"MAILTO=\n@daily a\n", "MAILTO=\"\"\n@daily a\n"},
                                      {"0 1, 2 * * * a\n", "0 1,2 * * * a\n"},
                                      {"# a\\\r\n@daily a\n", "# a\\\n@daily a\n"},
                                      {"@daily {{ a % 2 }}\n", "@daily {{ a \\% 2 }}\n"}}) {
    BOOST_TEST(!find_harm({before}, {after}, {.dialect = "generic"}).description.empty(), before);
  }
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

/// Files of a few lines, many of them with a slip that has a fix.
class FaultyFiles {
 public:
  SourceText next(Kind kind) {
    const std::string ending = pick({"\n", "\n", "\n", "\n", "\n", "\r\n", "\r"});
    std::string text;
    for (auto lines = random_() % 3 + 1; lines > 0; --lines) {
      text += random_() % 3 == 0 ? other_line() : job(kind);
      text += random_() % 20 == 0 ? pick({"", "\r\n", " \\\n", "\\\r\n"}) : ending;
    }
    const Encoding encoding = random_() % 10 > 0  ? Encoding::plain
                              : random_() % 3 > 0 ? Encoding::utf8_marked
                                                  : Encoding::utf16_little;
    return {text, encoding, encoding != Encoding::plain};
  }

 private:
  std::string pick(std::initializer_list<const char*> choices) {
    return std::data(choices)[random_() % choices.size()];
  }

  std::string field(std::initializer_list<const char*> own) {
    if (random_() % 4 > 0) {
      return pick({"*", "*", "1", "2"});
    }
    return random_() % 2 == 0
               ? pick(own)
               : pick({"1,1",  "1-5,3", "*,2",  "2,*", "1,,2", "1,",      ",1",
                       "1, 2", "1 - 3", "1..3", "1;2", "*\\2", "2/2",     "1/1",
                       "*/2",  "?",     "5-2",  "1–3", "＊",   "1\u200b", "{{ a }}"});
  }

  std::string job(Kind kind) {
    std::string line =
        random_() % 8 == 0
            ? pick({"@daily", "@midnight", "@DAILY", "@reboot", "every day at 09:00",
                    "\"1 2 * * *\"", "\u00a01 2 * * *"})
            : join({field({"0~9", "0,60"}), field({"22-6", "0-23,5"}), field({"L", "W5", "1-31,2"}),
                    field({"January", "Sept", "JAN,1"}),
                    field({"Tues", "Monday", "7", "0,7", "5#2", "1-7"})},
                   " ");
    line += kind == Kind::system ? " root " : " ";
    line += pick({"/opt/a", "/opt/a", "mail root", "date", "cat"});
    for (auto words = random_() % 3; words > 0; --words) {
      line +=
          pick({" b", " $(date +%F)", " \"$(date +%F)\"", " $(date '+%F')", " `date +%F`",
                " \"5%\"", " $((7%2))", " ${B%c}", "%input", " +\\%F", " '\\%'", " \\\\%", " # 5%",
                " '#'", " \"\r\"", " {{ a % 2 }}", " \"%{ if a }b%{ endif }\"", " &> /log"});
    }
    return line;
  }

  std::string other_line() {
    if (random_() % 5 == 0) {
      return pick({"", "# note", "＃ note", "// note", "{% if a %}", "# a {{{"});
    }
    std::string line = pick({"", "", "", "export ", "\u200b"});
    line += pick({"A", "MAILTO", "PATH", "SHELL", "CRON_TZ"});
    line += pick({"=", "=", "=", " = "});
    return line + pick({"", "\"\"", "/bin/sh", "\"/bin/sh\"", "\"/bin/sh", "\"UTC\" # note", "UTC ",
                        "a@b, c@d", "a@b;c@d", "$PATH:/a", "1 B=2", "{{ a }}"});
  }

  std::mt19937 random_{1};
};

BOOST_AUTO_TEST_CASE(what_worked_is_the_same_after_the_safe_fixes) {
  FaultyFiles files;
  std::set<std::string> fixing_rules;
  std::size_t working_jobs = 0;
  for (int round = 0; round < 1200; ++round) {
    Settings settings = settings_for();
    settings.kind = round % 4 == 0 ? Kind::system : Kind::user;
    const SourceText source = files.next(*settings.kind);
    for (const char* dialect : {"generic", "debian", "cronie", "busybox", "supercronic"}) {
      settings.dialect = dialect;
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
      const Harm harm = find_harm(source, fixed->source, *report);
      working_jobs += harm.working_jobs;
      BOOST_TEST(harm.description.empty(), dialect << ": " << printable(encode(source))
                                                   << " became " << printable(fixed->source.text)
                                                   << ": " << harm.description);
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
