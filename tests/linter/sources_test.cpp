#include "tests/support/sources.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/format.h>

#include "linter/sources/checker.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(sources_test)

/// A file, as the source that its name and content choose reads it.
struct File {
  File(const std::string& path, std::string text) : source{std::move(text)} {
    checker = embedded_checker(source, settings_for(path));
  }

  /// "rule@what it points at", for each.
  [[nodiscard]] std::string faults() const {
    std::vector<std::string> found;
    const auto report = checker ? checker->check(source) : Report{};
    for (const Diagnostic& diagnostic : report->diagnostics) {
      found.push_back(fmt::format("{}@{}", diagnostic.rule, diagnostic.span.of(source.text)));
    }
    return checker ? join(found, " ") : "no job";
  }

  [[nodiscard]] std::string fixed() const {
    return checker.value().fix(source, Safety::unsafe)->source.text;
  }

  [[nodiscard]] std::string jobs() const {
    std::vector<std::string> lines;
    checker.value().for_each_entry(source, [&](const FileEntry& found) {
      if (found.scan.entry().type == Entry::Type::job) {
        lines.emplace_back(found.scan.entry().span.of(found.scan.source.text));
      }
      return true;
    });
    return join(lines, "|");
  }

  SourceText source;
  std::optional<Checker> checker;
};

using Pairs = std::vector<std::pair<std::string, std::string>>;

File workflow(const std::string& entries) {
  return {"/r/.github/workflows/a.yml", "name: é😀\non:\n  schedule:\n" + entries};
}
File cron_job(const std::string& spec) {
  return {"a.yaml", "apiVersion: batch/v1\nkind: CronJob\nspec:\n" + spec};
}
File task(const std::string& parameters) {
  return {"a.yml", "- name: a\n  cron:\n    name: b\n" + parameters};
}
File script(const std::string& lines) {
  return {"a.sh", "#!/bin/bash\n" + lines + "\n"};
}
File dockerfile(const std::string& lines) {
  return {"/nowhere/Dockerfile", "FROM debian:12\n" + lines + "\n"};
}

BOOST_AUTO_TEST_CASE(workflows) {
  for (const auto& [entries, faults] :
       Pairs{{"    - cron: '0 24 * * *'\n", "value-out-of-range@24"},
             {"    - cron: \"\\x30 3\\t* * \\\n        8\"\r\n", "value-out-of-range@8"},
             {"    - cron: >-\n        0 3\n        32 * *\n", "value-out-of-range@32"},
             {"    [{cron: &a !!str 61 * * * *}, {cron: *a}]\n", "value-out-of-range@61"},
             {"    - cron: '@daily'\n", "unsupported-syntax@@daily"},
             {"    - cron: '*/3 * * * *'\n    - cron: '*/14 * * * *'\n",
              "too-frequent@*/3 uneven-step@*/14"},
             {"    - cron: '0 */24 * * *'\n      timezone: Mars/Base\n",
              "step-exceeds-range@24 invalid-value@Mars/Base"},
             {"    - cron: '0 5 * * *' # 04:00 UTC\n", "comment-mismatch@0 5 * * *"},
             {"    - cron: '0 5 * * *' # 14:00 JST\n", ""},
             {"    # twice a day\n    - cron: '0 5 * * *'\n    - cron: '0 17 * * *'\n", ""},
             {"    # cronlint: disable-next-line=too-frequent\n    - cron: '*/2 * * * *'\n", ""},
             {"    # schedule: mondays at 9am\n    - cron: '0 9 * * 2'\n",
              "schedule-mismatch@0 9 * * 2"},
             {"    - cron: ${{ vars.WHEN }}\n", ""},
             {"    cron: '61 * * * *'\n", "no job"}}) {
    BOOST_TEST(workflow(entries).faults() == faults, entries << ": " << workflow(entries).faults());
  }
}

BOOST_AUTO_TEST_CASE(cron_jobs) {
  for (const auto& [spec, faults] :
       Pairs{{"  schedule: '0 0 * * 7'\n", "unsupported-syntax@7"},
             {"  schedule: '@every 1h30m'\n", ""},
             {"  schedule: '@every 1d'\n", "invalid-syntax@@every 1d"},
             {"  schedule: ' @daily'\n", "invalid-syntax@ @daily"},
             {"  schedule: '@daily '\n", "invalid-syntax@@daily "},
             {"  schedule: ' 0 3 * * * '\n", ""},
             {"  schedule: TZ=UTC 0 3 * * *\n", "unsupported-syntax@TZ=UTC"},
             {"  schedule: 30 2 * * *\n  timeZone: Europe/Berlin\n", "daylight-saving@30 2"},
             {"  schedule: 0 3 * * *\n  timeZone: Local\n", "invalid-value@Local"},
             {"  schedule: 0 0 30 2 *\n", "never-runs@30 2"},
             {"  schedule: 0 0 30 2 *\n  suspend: true\n", ""},
             {"  # schedule: '0 9 * * *' # daily\n  schedule: '*/5 * * * *'\n", ""},
             {"  schedule: {{ .Values.when | quote }}\n", ""},
             {"  schedule: CHANGE-ME\n", ""},
             {"  schedule: */5 * * * *\n", "invalid-syntax@*"},
             {"  {{- if .a }}\n  schedule: 60 * * * *\n  {{- else }}\n  schedule: 61 * * * *\n  "
              "{{- end }}\n",
              "value-out-of-range@60 value-out-of-range@61"},
             {"  image:\n    LATER_IMAGE\n    a: [\n  schedule: \"0 25 * * *\" # x\n---\nkind: "
              "CronJob\nspec:\n  schedule: 0 26 * * *\n",
              "value-out-of-range@25 value-out-of-range@26"},
             {"  jobTemplate:\n    schedule: 61 * * * *\n", "no job"}}) {
    BOOST_TEST(cron_job(spec).faults() == faults, spec << ": " << cron_job(spec).faults());
  }
  BOOST_TEST(
      File("a.yml", "apiVersion: other.example/v1\nkind: CronJob\nspec:\n  schedule: 0 0 0 * * *\n")
          .faults() == "no job");
}

BOOST_AUTO_TEST_CASE(a_directive_for_the_file_is_unused_only_if_no_job_needs_it) {
  const std::string entries = "    - cron: '*/2 * * * *'\n    - cron: '0 3 * * *'\n";
  BOOST_TEST(workflow(entries + "# cronlint: disable-file=too-frequent\n").faults() == "");
  BOOST_TEST(workflow(entries + "# cronlint: disable-file=too-frequent,never-runs\n").faults() ==
             "bad-directive@never-runs");
}

BOOST_AUTO_TEST_CASE(the_line_that_ansible_writes) {
  for (const auto& [parameters, line] :
       Pairs{{"    minute: 05\n    hour: '010'\n    dow: 08\n    weekday: 1\n    job: a\n",
              "5 010 * * 08 a"},
             {"    minute: 010\n    hour: 1:30\n    day: 2.30\n    month: no\n    weekday: [0, "
              "3]\n    job: a\n",
              "8 90 2.3 False [0, 3] a"},
             {"    special_time: daily\n    user: www\n    cron_file: a\n    job: |\n      a {{ b "
              "}}\n",
              "@daily www a {{ b }}"},
             {"    <<: {minute: 1, hour: 2}\n    hour: 3\n    user: www\n    value: a\n",
              "1 3 * * * a"}}) {
    BOOST_TEST(task(parameters).jobs() == line);
  }
  BOOST_TEST(
      File("a.yml", "- cron: name=a minute=*/5\n    hour=010 job=\"b \\\"c\\\" {{ d | e }}\"\n")
          .jobs() == "*/5 010 * * * b \"c\" {{ d | e }}");
}

BOOST_AUTO_TEST_CASE(an_ansible_task_takes_every_merge_and_the_earlier_one_wins) {
  const File playbook("a.yml", R"(- vars:
    a: &a {minute: 1, hour: 1}
    b: &b {<<: *a, hour: 2}
    c: &c {minute: 3, hour: 3, day: 3, month: 3}
    d: &d {cron: {name: d, job: overridden}}
  tasks:
    - <<: *d
      cron: &loop {<<: [*b, *c, *loop], month: 4, name: e, job: run}
)");
  BOOST_TEST(playbook.jobs() == "1 2 3 4 * run");
}

BOOST_AUTO_TEST_CASE(ansible_tasks) {
  for (const auto& [parameters, faults] : Pairs{
           {"    hour: 3\n    job: a\n", "every-minute-of-hour@hour"},
           {"    minute: 010\n    job: a\n", "invalid-value@010"},
           {"    minutes: 5\n    job: a\n", "unknown-name@minutes"},
           {"    minute: */5\n    job: a\n", "invalid-syntax@*"},
           {"    minute: '*/{{ n }}'\n    job: a\n", ""},
           {"    special_time: midnight\n    job: a\n", "unknown-name@midnight"},
           {"    special_time: daily\n    hour: 2\n    job: a\n", "field-count@hour"},
           {"    cron_file: a.cron\n    job: a\n",
            "missing-user@cron_file ignored-file-name@a.cron"},
           {"    minute: \"{{ 59 | random }}\"\n    job: \"a {{ '%s' | format(b) }}\"\n", ""},
           {"    job: a &> /log\n", "bashism@&>"},
           {"    env: yes\n    name: SHELL\n    job: /bin/bash\n- cron:\n    job: a &> /log\n", ""},
           {"    # cronlint: disable-next-line=every-minute-of-hour\n    hour: 3\n    job: a\n",
            ""},
           {"    name: Hourly sweep\n    minute: '*/5'\n    job: a\n", "comment-mismatch@*/5"},
           {"    minute: 99\n    job: a\n    state: absent\n", "no job"},
           {"    minute: 99\n    job: a\n    disabled: yes\n", "no job"},
           {"    minute: 99\n    job: a\n    image: b\n", "no job"}}) {
    const std::string found = task(parameters).faults();
    BOOST_TEST(found == faults, parameters << ": " << found);
  }
}

BOOST_AUTO_TEST_CASE(lines_that_scripts_write) {
  for (const auto& [lines, jobs] : Pairs{
           {"(\n crontab -l\n echo \"@daily $A 'b'\"\n) | sort | sudo crontab -u www -",
            "@daily $A 'b'"},
           {"printf '%s\\n' '1 * * * * a' \"2 * * * * b\" | tee -a /etc/crontabs/root > /dev/null",
            "1 * * * * a|2 * * * * b"},
           {"echo -e \"1 * * * *\\ta\\n2 * * * * b\" >> tmp; crontab \"tmp\"",
            "1 * * * *\ta|2 * * * * b"},
           {"f=/etc/cron.d/a\nif b; then\n\tcat > \"$f\" <<-END\n\t1 * * * * root a \\$b \\\n "
            "c\n\tEND\nfi",
            "1 * * * * root a $b  c"},
           {"cat <<'END' > t\r\n1 * * * * root a $b\r\nEND\r\ninstall -m 644 t /etc/cron.d/",
            "1 * * * * root a $b"},
           {"case $a in b) x=\"$(c ')')\";; esac # it's\ncrontab - <<E\n@daily a\nE",
            "@daily a"}}) {
    BOOST_TEST(script(lines).jobs() == jobs);
  }
  for (const char* lines :
       {"echo 'add to cron: 61 * * * * a'", "echo '61 * * * * a' > /etc/cron.daily/a",
        "echo \"$LINE\" | crontab -", "echo '61 * * * * a' > notes; crontab -l",
        "# echo '61 * * * * a' | crontab -", "cat <<END\necho '61 * * * * a' | crontab -\nEND",
        "echo '61 * * * * a' 2> /etc/crontab"}) {
    BOOST_TEST(script(lines).faults() == "no job", lines);
  }
  BOOST_TEST(script("echo '61 * * * * a' | sed s/6/2/ | crontab -").faults() == "");
  BOOST_TEST(script("printf '61 * * * * a %d\\n' | crontab -").faults() == "value-out-of-range@61");
}

BOOST_AUTO_TEST_CASE(the_destination_gives_the_kind) {
  BOOST_TEST(script("echo '@daily /opt/a b' >> /etc/crontab").faults() == "missing-user@/opt/a");
  BOOST_TEST(script("echo '@daily root /opt/a' | crontab").faults() == "unexpected-user@root");
  BOOST_TEST(
      script("{\necho SHELL=/bin/bash\necho '@daily root a &> /b'\n} > /etc/cron.d/a").faults() ==
      "");
  BOOST_TEST(script("# hourly\necho '*/5 * * * * root a' > /etc/cron.d/a.b").faults() ==
             "comment-mismatch@*/5 * * * * ignored-file-name@/etc/cron.d/a.b");
  BOOST_TEST(
      dockerfile("RUN echo '@daily /opt/a' > /etc/cron.d/a\nRUN crontab /etc/cron.d/a").faults() ==
      "missing-user@/opt/a");
}

BOOST_AUTO_TEST_CASE(a_scripts_own_comment_counts_against_no_limit_of_the_daemon) {
  const std::string comment = "# " + std::string(2000, 'a') + "\n";
  const std::string start = "FROM alpine\nRUN apk add dcron\n" + comment + "RUN echo '0 3 * * * a ";
  const std::string end = "' > /etc/crontabs/root\n";
  BOOST_TEST(File("Dockerfile", start + end).faults() == "");
  BOOST_TEST(File("Dockerfile", start + std::string(2000, 'b') + end)
                 .faults()
                 .starts_with("daemon-limit"));
}

BOOST_AUTO_TEST_CASE(dockerfiles) {
  for (const char* lines : {"RUN --network=none a \\\n  # b\n  && echo \"1 * * * * root a\\n\\\n61 "
                            "* * * * root b\" > /etc/cron.d/a",
                            "RUN <<END\nset -e\necho '61 * * * * root a' > /etc/cron.d/a\nEND",
                            "RUN cat <<END > /etc/cron.d/a\n61 * * * * root a\nEND",
                            "COPY --chmod=644 <<END /etc/cron.d/a\n61 * * * * root a\nEND"}) {
    BOOST_TEST(dockerfile(lines).faults() == "value-out-of-range@61", lines);
  }
  BOOST_TEST(File("/nowhere/Dockerfile", "FROM alpine\nRUN echo '@daily date +%F' | crontab -\n")
                 .faults() == "");
}

BOOST_AUTO_TEST_CASE(a_fix_keeps_the_quoting_or_is_dropped) {
  for (const auto& [before, after] : std::vector<std::pair<File, File>>{
           {task("    job: date +%F\n"), task("    job: date +\\%F\n")},
           {task("    job: \"date +%F\"\n"), task("    job: \"date +\\\\%F\"\n")},
           {task("    hour: 3\r\n    job: a\n"),
            task("    minute: \"0\"\r\n    hour: 3\r\n    job: a\n")},
           {cron_job("  schedule: 0 0 * * 7\n"), cron_job("  schedule: 0 0 * * 0\n")},
           // Unquoted, a '*' in front would be an alias.
           {cron_job("  # schedule: every 5 minutes\n  schedule: 0 * * * *\n"),
            cron_job("  # schedule: every 5 minutes\n  schedule: 0 * * * *\n")},
           {script("echo \"@daily date +%F\" | crontab -"),
            script("echo \"@daily date +\\\\%F\" | crontab -")},
           {script("crontab <<E\n@daily date +%F\nE"),
            script("crontab <<E\n@daily date +\\%F\nE")}}) {
    BOOST_TEST(before.fixed() == after.source.text);
  }
}

BOOST_AUTO_TEST_CASE(aliases_and_nesting_are_bounded) {
  std::string bomb = "a0: &a0 {cron: a}\n";
  for (int level = 1; level < 40; ++level) {
    bomb += fmt::format("a{0}: &a{0} [*a{1}, *a{1}, {{<<: *a{1}}}]\n", level, level - 1);
  }
  for (const std::string& text :
       {bomb, std::string("a: &a [*a, {cron: *a}]\n"), "cron: " + std::string(100'000, '[')}) {
    BOOST_TEST(File("a.yml", text).faults() == "no job");
  }
  BOOST_TEST(cron_job("  a: " + std::string(5000, '[') + "\n  schedule: 61 * * * *\n").faults() ==
             "value-out-of-range@61");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
