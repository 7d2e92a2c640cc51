#pragma once

#include <map>
#include <string>

#include <boost/test/unit_test.hpp>

#include "core/text/ascii.hpp"
#include "core/time/zone.hpp"
#include "rules/lint.hpp"
#include "rules/machine/host.hpp"
#include "tests/support/fixing.hpp"

namespace cronlint::test {

inline Instant at(std::string_view time) {
  return Zone{}.parse(time).value();
}

inline Settings settings_for(std::string path = "jobs.cron") {
  return {.path = std::move(path), .now = at("2027-01-01T00:00:00Z")};
}

inline std::vector<Diagnostic> diagnose(std::string text,
                                        const Settings& settings = settings_for()) {
  const auto report = lint(decode(std::move(text)), settings);
  BOOST_REQUIRE(static_cast<bool>(report));
  return report->diagnostics;
}

/// The rules' names, joined by blanks.
inline std::string rules_in(std::string text, const Settings& settings = settings_for()) {
  std::vector<std::string> names;
  for (const Diagnostic& diagnostic : diagnose(std::move(text), settings)) {
    names.push_back(diagnostic.rule);
  }
  return join(names, " ");
}

/// Carets under each diagnostic's span.
inline std::string carets(const std::vector<Diagnostic>& diagnostics) {
  std::string marks;
  for (const Diagnostic& diagnostic : diagnostics) {
    marks.resize(diagnostic.span.begin, ' ');
    marks.resize(diagnostic.span.end, '^');
  }
  return marks;
}

/// Has the users root and alice, and the programs /opt/backup and /usr/local/bin/backup.
class FakeHost final : public Host {
 public:
  [[nodiscard]] bool knows_users() const override { return true; }
  [[nodiscard]] bool knows_owners() const override { return true; }
  [[nodiscard]] std::optional<Account> find_user(std::string_view name) const override {
    if (name == "root") {
      return Account{0, "/root"};
    }
    return name == "alice" ? std::optional{alice} : std::nullopt;
  }
  [[nodiscard]] FileStatus status(std::string_view path) const override {
    const auto found = files.find(path);
    return found == files.end() ? FileStatus{} : found->second;
  }
  [[nodiscard]] std::string resolve(std::string_view path) const override {
    return files.contains(path) ? std::string(path) : "";
  }

  [[nodiscard]] std::optional<std::string> read(std::string_view path,
                                                std::size_t most_bytes) const override {
    const auto found = contents.find(path);
    return found == contents.end() ? std::nullopt
                                   : std::optional{found->second.substr(0, most_bytes)};
  }

  Account alice{1000, "/home/alice", {1000, 4}};
  std::map<std::string, std::string, std::less<>> contents;
  std::map<std::string, FileStatus, std::less<>> files{
      {"/root", {FileStatus::Type::folder, 0700}},
      {"/home/alice", {FileStatus::Type::folder, 0700, 1000}},
      {"/var/log", {FileStatus::Type::folder, 0755}},
      {"/opt/backup", {FileStatus::Type::regular, 0755}},
      {"/usr/local/bin/backup", {FileStatus::Type::regular, 0755}}};
};

}  // namespace cronlint::test
