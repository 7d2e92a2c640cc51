#include <utility>
#include <vector>

#include <boost/test/unit_test.hpp>

#include "linter/discovery/pre_commit_config.hpp"
#include "linter/recognition/crontab_content.hpp"

namespace cronlint::test {

BOOST_AUTO_TEST_SUITE(recognition_test)

bool is_taken(const std::string& name, const std::string& text) {
  const std::string path = "/a/b/c/" + name;
  const Hint hint = hint_in_path(path, "/a/b/c");
  return hint != Hint::none && !has_lookalike_name(path) && holds_crontab(path, decode(text), hint);
}

BOOST_AUTO_TEST_CASE(crontabs_however_faulty) {
  for (const auto& [name, text] : std::vector<std::pair<std::string, std::string>>{
           {"mycron", "60 25 * * * backup"},
           {"Cron/a/b/c/d/jobs", "@daily /opt/a\n"},
           {"cronjobs", "0 3 * * /opt/a\r\n"},
           {"cronjobs", "@dayly /opt/a\n"},
           {"cron.txt", "m h dom mon dow command\n0 3 * * * /opt/a\n"},
           {"cron.txt", "every day at 03:00 /opt/a\n"},
           {"cron.conf", "0 3 1 1 1 root /opt/a\n"},
           {"cron.jinja", "{{ when }} {{ user }} {{ job }}\n"},
           {"cron.erb", "<%= @when %> root job\n"},
           {".mycron", "* * * * * * php artisan\n"},
           {"a.cron", "/opt/a --all\n"},
           {"a.cron", "# nothing yet\n"},
           {"a.cron", "export A=1\n0 3 * * * /opt/a\n"},
           {"crontab", "Some words of prose.\n"},
           {"cron.d/a", "cd /opt\nexit\n"},
           {"cronjob", "#!/bin/sh\n0 3 * * * /opt/a\n"}}) {
    BOOST_TEST(is_taken(name, text), name << ": " << text);
  }
}

BOOST_AUTO_TEST_CASE(what_only_looks_like_one) {
  for (const auto& [name, text] : std::vector<std::pair<std::string, std::string>>{
           {"jobs", "Run it with:\n0 3 * * * /opt/a\n"},
           {"cron.md", "0 3 * * * /opt/a\n"},
           {"cron.txt", "Add this to your crontab:\n\n0 3 * * * /opt/a\n"},
           {"cron.dat", "1 2 3 4 5 6\n7 8 9 10 11 12\n"},
           {"cron/examples", "0 3 * * * every day at three\n*/5 * * * * Every five minutes\n"},
           {"cron/cases", "0 3 * * *\n*/5 * * * *\n"},
           {"cron/notes", "* first point\n* see /opt/a\n"},
           {"install-cron",
            "#!/bin/sh\ncat <<EOF | crontab -\n0 3 * * * /opt/a\n0 4 * * * /opt/b\n0 5 * * * "
            "/opt/c\nEOF\n"},
           {"cron.sh", "$PHP /opt/a\n"},
           {"cron.out", "2027-01-01 03:00:01 12 0 1 /opt/a\n"},
           {"Dockerfile.cron", "FROM alpine\n"},
           {"env.cron", "export A=1\n"},
           {"run.cron", "cd /opt\n./a\nexit 0\n"},
           {"anacrontab", "@monthly 15 a run-parts /b\n"},
           {"default/cron", "READ_ENV=yes\n"},
           {"crontab.txt", "Minute:\n0-59\nHour:\n0-23\nDay:\n1-31\nEg:\n0 3 * * * /opt/a\n"},
           {"crontab.txt",
            "The macros are these\n@daily : Run once a day\n@weekly : Run once a week\n"},
           {"cron.allow", "root\n"}}) {
    BOOST_TEST(!is_taken(name, text), name << ": " << text);
  }
}

BOOST_AUTO_TEST_CASE(whether_a_hook_has_files_of_its_own) {
  for (const auto& [text, has_pattern] : std::vector<std::pair<std::string, bool>>{
           {"hooks:\n- id: cronlint\n  # files: a\n- id: other\n  files: b\n", false},
           {"files: a\nhooks:\n- id: other\n  files: b\n- id: cronlint\n", false},
           {"- id: cronlint-system\n  args:\n  - --fix\n  files: ^jobs$\n", true},
           {"- files: a{2}\n  id: 'cronlint'\n", true},
           {R"([{"id": "a"}, {"id": "cronlint", "files": "a"}])", true},
           {"- id: other\n", false}}) {
    BOOST_TEST((hook_has_files_pattern(text) == has_pattern), text);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cronlint::test
