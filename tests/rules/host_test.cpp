#include "core/crontab/places.hpp"
#include "linter/host/account_files.hpp"
#include "linter/host/installed_daemon.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(host_test)

constexpr auto regular = FileStatus::Type::regular;

std::string check_installed(const std::string& dialect, const std::string& path, FileStatus status,
                            const std::string& text = "") {
  FakeHost host;
  host.files[path] = std::move(status);
  host.files["/opt/sh"] = host.files["/opt/env"] = {regular, 0755};
  const Installation installation{&host, contains(path, "spool") ? Place::spool : Place::cron_d,
                                  path};
  Settings settings = settings_for(path);
  settings.default_dialect = dialect;
  settings.installation = &installation;
  return rules_in(text, settings);
}

std::string check_job(const std::string& job) {
  return check_installed("debian", "/etc/cron.d/job", {regular, 0644}, job + "\n");
}

BOOST_AUTO_TEST_CASE(names) {
  BOOST_TEST(check_installed("debian", "/etc/cron.d/a.b", {regular, 0644}) == "ignored-file-name");
  BOOST_TEST(check_installed("cronie", "/etc/cron.d/a.b", {regular, 0644}) == "");
  BOOST_TEST(check_installed("cronie", "/etc/cron.d/a.rpmnew", {regular, 0644}) ==
             "ignored-file-name");
  BOOST_TEST((diagnose("", settings_for("cron.d/a.b")).at(0).severity == Severity::warning));
  BOOST_TEST((diagnose("", settings_for("cron.d/a.disabled")).at(0).severity == Severity::note));
  BOOST_TEST(rules_in("", settings_for("cron.d/a.j2")) == "");
}

BOOST_AUTO_TEST_CASE(a_marked_or_dated_copy_is_meant_to_be_skipped) {
  const auto severity_for = [](const std::string& name) {
    return diagnose("", settings_for("cron.d/" + name)).at(0).severity;
  };
  for (const char* name : {"a.bak-20250101-120000", "a.bak2", "a.old.1", "a.20250101",
                           "a.orig-before-upgrade", "a.2025-01-01T12:00Z", "a.BAK_jo",
                           "a.backup.1735689600", "a.save.1", "a.dpkg-old", "a.cron-20250101"}) {
    BOOST_TEST((severity_for(name) == Severity::note), name);
  }
  for (const char* name :
       {"rollup.daily", "php7.4", "db.backup-full", "org.example.job", "ping-10.0.0.1", "a.bakery",
        "report-20250101.cron", "a.2025", "bak.cron"}) {
    BOOST_TEST((severity_for(name) == Severity::warning), name);
  }
}

BOOST_AUTO_TEST_CASE(modes_owners_and_links) {
  for (const FileStatus& status :
       {FileStatus{regular, 0666}, FileStatus{regular, 0644, 1000}, FileStatus{regular, 0644, 0, 2},
        FileStatus{regular, 0644, 0, 1, 1000}, FileStatus{.link_owner = 0}}) {
    BOOST_TEST(check_installed("debian", "/etc/cron.d/a", status) == "file-permissions");
  }
  BOOST_TEST(check_installed("debian", "/etc/cron.d/a", {regular, 0755}) == "");
  BOOST_TEST(check_installed("cronie", "/etc/cron.d/a", {regular, 0755}) == "file-permissions");
  BOOST_TEST(check_installed("debian", "/var/spool/cron/crontabs/alice", {regular, 0600, 1000}) ==
             "");
  BOOST_TEST(check_installed("debian", "/var/spool/cron/crontabs/alice", {regular, 0644, 1000}) ==
             "file-permissions");
  BOOST_TEST(check_installed("busybox", "/var/spool/cron/crontabs/alice", {regular, 0600, 1000}) ==
             "file-permissions");
}

BOOST_AUTO_TEST_CASE(users) {
  BOOST_TEST(check_job("@daily bob /opt/backup") == "unknown-user");
  BOOST_TEST(check_job("@daily root:root /opt/backup") == "invalid-user");
  BOOST_TEST(check_installed("debian", "/var/spool/cron/crontabs/bob", {regular, 0600}) ==
             "unknown-user");
  BOOST_TEST(check_installed("debian", "/var/spool/cron/crontabs/root", {regular, 0600},
                             "@daily alice /opt/backup\n") == "unexpected-user");
}

BOOST_AUTO_TEST_CASE(commands) {
  for (const std::string missing :
       {"backup", "/opt/gone", "cd /srv && /opt/gone", "./gone", "$HOME/gone", "~/gone",
        "/etc/cron.d/job", "/opt/sh -c gone", "/opt/env -C /srv /opt/gone"}) {
    BOOST_TEST(check_job("@daily alice " + missing) == "command-not-found");
  }
  for (const std::string fine :
       {"test -x /opt/gone && /opt/gone", "command -v gone && gone", "cd /srv && ./run",
        "PATH=/x run", "$DIR/run", "/opt/env -C /srv /opt/backup", "/opt/sh -lc run"}) {
    BOOST_TEST(check_job("@daily alice " + fine) == "");
  }
  BOOST_TEST(check_job("PATH=/usr/local/bin\n@daily alice backup") == "");
}

BOOST_AUTO_TEST_CASE(an_installed_placeholder_is_a_fault) {
  BOOST_TEST(check_job("@daily __USER__ /opt/backup") == "unknown-user");
}

BOOST_AUTO_TEST_CASE(the_version_of_debians_daemon_is_detected) {
  using Files = decltype(FakeHost::contents);
  for (const auto& [contents, dialect] : std::vector<std::pair<Files, std::string>>{
           {{}, "debian"},
           {{{"/etc/os-release", "ID=debian\nVERSION_ID=\"13\"\n"}}, "debian-13"},
           {{{"/etc/debian_version", "12.5\n"}}, "debian-12"},
           {{{"/etc/debian_version", "forky/sid\n"}}, "debian"},
           {{{"/etc/os-release", "ID=ubuntu\nVERSION_ID=\"24.04\"\n"}}, "ubuntu"},
           {{{"/etc/os-release", "ID=ubuntu\nVERSION_ID=\"20.04\"\n"}}, "debian"},
           {{{"/lib/systemd/system/cron.service",
              "[Service]\nExecStart=/usr/sbin/cron -f -P $EXTRA_OPTS\n"}},
            "ubuntu"}}) {
    FakeHost host;
    host.files["/usr/sbin/cron"] = {regular, 0755};
    host.contents = contents;
    BOOST_TEST(detect_daemon(host) == dialect);
  }
}

BOOST_AUTO_TEST_CASE(a_system_stands_for_its_daemon) {
  BOOST_TEST(check_installed("ubuntu", "/etc/cron.d/a", {regular, 0644}, "@daily root backup\n") ==
             "");
  BOOST_TEST(rules_in("# cronlint: dialect=debian-13\nMAILTO=\n@daily a\n") == "");
  BOOST_TEST(rules_in("# cronlint: dialect=debian-12\nMAILTO=\n@daily a\n") ==
             "invalid-assignment");
  BOOST_TEST(lint({"# cronlint: dialect=alpine\n"}, {})->dialect == "busybox");
  BOOST_TEST(lint({}, {.dialect = "ubuntu"})->dialect == "debian");
}

/// The rules that a text raises on a host, as the file at a path.
std::string check_on(FakeHost& host, const std::string& dialect, const std::string& path,
                     const std::string& text, unsigned mode = 0644) {
  const Installation installation{&host, place_of(path).value(), path};
  host.files.try_emplace(path, FileStatus{regular, mode});
  host.contents[path] = text;
  Settings settings = settings_for(path);
  settings.default_dialect = dialect;
  settings.installation = &installation;
  return rules_in(installation.place == Place::periodic ? "" : text, settings);
}

BOOST_AUTO_TEST_CASE(what_a_job_opens) {
  FakeHost host;
  host.files["/var/log/group"] = {.type = regular, .mode = 0664, .group = 4};
  host.files["/var/log/listed"] = {.type = regular, .mode = 0644, .has_access_list = true};
  host.files["/var/log/root"] = {regular, 0644};
  for (const auto& [job, rules] : std::vector<std::pair<std::string, std::string>>{
           {"root . /etc/gone; /opt/backup", "missing-path"},
           {"alice . ~/.profile; /opt/backup", "missing-path"},
           {"root [ -f /etc/gone ] && . /etc/gone", ""},
           {"root /opt/backup > /gone/$(/opt/backup).log", "missing-path"},
           {"alice /opt/backup 2> logs/a", "missing-path"},
           {"root /opt/backup > /$A/log > /tmp/a 2> /run/a/b", ""},
           {"alice /opt/backup >> /var/log/root", "unwritable-file"},
           {"alice /opt/backup > /var/log/new", "unwritable-file"},
           {"root /opt/backup > /var/log/new", ""},
           {"alice /opt/backup >> /var/log/group 2> /var/log/listed", ""},
           {"alice /opt/backup > log 2> /dev/null", ""}}) {
    BOOST_TEST(check_on(host, "debian", "/etc/cron.d/a", "@daily " + job + "\n") == rules, job);
  }
  BOOST_TEST(check_on(host, "debian", "/etc/cron.d/a", "SHELL=/bin/gone\n") == "command-not-found");
}

BOOST_AUTO_TEST_CASE(accounts) {
  for (const auto& [shadow, rules] : std::vector<std::pair<std::string, std::string>>{
           {"alice:!:20000:0:99999:7:::", ""},
           {"alice:*:20000:0:99999:7::20819:", "unusable-account"},
           {"alice:*:20000:0:99999:7::20820:", ""},
           {"alice:*:20000:0:90:7:::", "unusable-account"},
           {"alice:*:0:0::7:::", "unusable-account"},
           {"alice:*:::::::", ""},
           {"alice2:*:0:::::1:", ""}}) {
    FakeHost host;
    read_expiry(shadow, "alice", host.alice);
    BOOST_TEST(check_on(host, "debian", "/etc/cron.d/a",
                        "@daily alice /opt/backup\n@hourly alice /opt/backup a\n") == rules,
               shadow);
  }
  FakeHost host;
  host.files.erase("/home/alice");
  BOOST_TEST(check_on(host, "debian", "/etc/cron.d/a", "@daily alice /opt/backup\n") == "");
  BOOST_TEST(check_on(host, "cronie", "/etc/cron.d/a", "@daily alice /opt/backup\n") ==
             "unusable-account");
  BOOST_TEST((parse_accounts("a:x:1:2::/a:/bin/sh\n", "g:x:7:b,a\n").at("a")->groups ==
              std::vector<unsigned>{2, 7}));
}

BOOST_AUTO_TEST_CASE(run_parts_goes_by_the_system) {
  struct Case {
    std::string program;
    std::string name;
    std::string script;
    std::string rules;
  };
  for (const auto& [program, name, script, rules] :
       std::vector<Case>{{"\177ELF", "a.sh", "#!/bin/sh\n", "ignored-file-name"},
                         {"#!/bin/bash", "a.sh", "#!/bin/sh\n", ""},
                         {"#!/bin/bash", "a,v", "#!/bin/sh\n", "ignored-file-name"},
                         {"#!/bin/bash", "denied", "#!/bin/sh\n", "ignored-file-name"},
                         {"\177ELF", "a", "cd /\n", "unrunnable-script"},
                         {"#!/bin/bash", "a", "cd /\n", ""},
                         {"#!/bin/bash", "a", "#!/bin/sh\r\n", "unrunnable-script"},
                         {"\177ELF", "a", "\177ELF", ""}}) {
    FakeHost host;
    host.contents = {{"/usr/bin/run-parts", program}, {"/etc/cron.daily/jobs.deny", "denied\n"}};
    BOOST_TEST(check_on(host, "cronie", "/etc/cron.daily/" + name, script, 0755) == rules,
               program << ' ' << name);
  }
  FakeHost host;
  BOOST_TEST(check_on(host, "busybox", "/etc/periodic/daily/a.sh", "#!/bin/sh\n", 0755) == "");
}

BOOST_AUTO_TEST_CASE(spool_files) {
  FakeHost host;
  for (const std::string folder :
       {"/var/spool/cron", "/var/spool/cron/crontabs", "/etc/crontabs"}) {
    host.files[folder] = {FileStatus::Type::folder, 0700};
  }
  BOOST_TEST(check_on(host, "debian", "/var/spool/cron/root", "", 0600) == "ignored-file-name");
  BOOST_TEST(check_on(host, "cronie", "/var/spool/cron/root", "", 0600) == "");
  BOOST_TEST(check_on(host, "cronie", "/var/spool/cron/crontabs/root", "", 0600) ==
             "ignored-file-name");
  BOOST_TEST(check_on(host, "busybox", "/etc/crontabs/root.txt", "", 0600) == "ignored-file-name");
  host.files["/var/spool/cron/crontabs/root"].link_owner = 0;
  BOOST_TEST(check_on(host, "debian", "/var/spool/cron/crontabs/root", "", 0600) ==
             "file-permissions");
}

BOOST_AUTO_TEST_CASE(cronie_checks_no_account_for_root_in_a_system_file) {
  FakeHost host;
  host.files["/var/spool/cron"] = {FileStatus::Type::folder, 0700};
  host.alice.expires = 1;
  const std::string job = "@daily alice /opt/backup\n";
  BOOST_TEST(check_on(host, "cronie", "/etc/cron.d/a", job, 0644) == "unusable-account");
  // The user id counts, not the name.
  host.alice.id = 0;
  BOOST_TEST(check_on(host, "cronie", "/etc/cron.d/a", job, 0644) == "");
  BOOST_TEST(check_on(host, "debian", "/etc/cron.d/a", job, 0644) == "unusable-account");
  BOOST_TEST(check_on(host, "cronie", "/var/spool/cron/alice", "@daily /opt/backup\n", 0600) ==
             "unusable-account");
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
