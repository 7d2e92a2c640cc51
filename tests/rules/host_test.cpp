#include "linter/host/installed_daemon.hpp"
#include "tests/support/linting.hpp"

namespace cronlint::test {
BOOST_AUTO_TEST_SUITE(host_test)

constexpr auto regular = FileStatus::Type::regular;

std::string check_installed(const std::string& dialect, const std::string& path, FileStatus status,
                            const std::string& text = "") {
  FakeHost host;
  host.files[path] = status;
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
       {"backup", "/opt/gone", "cd /srv && /opt/gone", "./gone", "/etc/cron.d/job",
        "/opt/sh -c gone", "/opt/env -C /srv /opt/gone"}) {
    BOOST_TEST(check_job("@daily alice " + missing) == "command-not-found");
  }
  for (const std::string fine :
       {"test -x /opt/gone && /opt/gone", "command -v gone && gone", "cd /srv && ./run",
        "PATH=/x run", "$HOME/run", "/opt/env -C /srv /opt/backup", "/opt/sh -lc run"}) {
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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
