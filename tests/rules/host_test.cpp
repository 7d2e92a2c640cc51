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

BOOST_AUTO_TEST_SUITE_END()
}  // namespace cronlint::test
