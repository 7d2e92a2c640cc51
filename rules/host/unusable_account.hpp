#pragma once

#include <set>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class UnusableAccount final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "unusable-account",
      .family = "host",
      .level = Severity::error,
      .summary = "The daemon starts no job for this account.",
      .explanation =
          "Debian cron and cronie run nothing for an account that has expired, or whose password "
          "is too old; a locked one does run. That is seen only where `/etc/shadow` can be read. "
          "cronie spares root's jobs in `/etc/crontab` and `/etc/cron.d` this check, but gives up "
          "on any job whose home folder is missing.",
      .bad = {"# cronlint: dialect=cronie\nHOME=/srv/gone\n0 2 * * * alice /opt/backup\n",
              "/etc/cron.d/backup"},
      .good = {"# cronlint: dialect=cronie\nHOME=/home/alice\n0 2 * * * alice /opt/backup\n",
               "/etc/cron.d/backup"},
      .scope = Scope::installed,
  };

  void check_job(const Job& job) override {
    const Host& host = *scan().host();
    const auto account = host.find_user(job_user());
    const std::string obstacle = account ? find_obstacle(host, *account) : "";
    if (!obstacle.empty() && told_.size() < most_remembered && told_.insert(obstacle).second) {
      report(job.user.value_or(job.schedule_span),
             fmt::format("{}, so {} starts none of this user's jobs", obstacle, dialect().label));
    }
  }

 private:
  [[nodiscard]] bool is_checked(const Account& account) const {
    const bool is_roots_system_job = kind() == Kind::system && account.id == 0;
    if (is_roots_system_job && dialect().host.trusts_root_in_system_files) {
      return false;
    }
    return dialect().host.checks_account;
  }

  [[nodiscard]] std::string find_obstacle(const Host& host, const Account& account) const {
    const auto is_past = [&](std::optional<int> day) {
      return is_checked(account) && day && *day <= day_number(scan().today());
    };
    if (is_past(account.expires)) {
      return fmt::format("the account {} has expired", quote(job_user()));
    }
    if (is_past(account.password_expires)) {
      return fmt::format("the password of {} is due to be changed", quote(job_user()));
    }
    const std::string_view home = variable_value("HOME").value_or(account.home);
    const bool lacks_home = dialect().host.needs_home && home.starts_with('/') &&
                            host.status(home).type == FileStatus::Type::missing;
    return lacks_home ? fmt::format("the home folder of {}, {}, does not exist", quote(job_user()),
                                    quote(home))
                      : "";
  }

  std::set<std::string> told_;
};

}  // namespace cronlint
