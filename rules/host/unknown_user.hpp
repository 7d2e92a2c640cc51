#pragma once

#include <fmt/format.h>

#include "rules/analysis/user_names.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class UnknownUser final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "unknown-user",
      .family = "host",
      .level = Severity::error,
      .summary = "The host has no such user.",
      .explanation =
          "For an unknown user in a system crontab, Debian cron ignores the whole file and cronie "
          "skips the job. A spool file that is named after no user is not read at all.",
      .bad = {"0 2 * * * rooot /opt/backup\n", "/etc/cron.d/backup"},
      .good = {"0 2 * * * root /opt/backup\n", "/etc/cron.d/backup"},
      .scope = Scope::installed,
  };

  void check_file() override {
    if (scan().destination()->place == Place::spool &&
        is_unknown(base_name(scan().destination()->path)) &&
        !(dialect().host.skips_dotted_spool_names &&
          contains(base_name(scan().destination()->path), '.'))) {
      report({}, fmt::format("{} skips this file: there is no user {}", dialect().label,
                             quote(base_name(scan().destination()->path))));
    }
  }

  void check_job(const Job& job) override {
    if (!job.user || job.command.empty() || layout().form == JobLayout::Form::too_few_fields) {
      return;
    }
    const std::string_view user = job_user();
    if (user_name_fault(user).empty() && !is_stand_in(user, false) && is_unknown(user)) {
      report(*job.user, fmt::format("there is no user {}", quote(user)), dialect().file.bad_line)
          .help = "in a system crontab, the word after the schedule is the user";
    }
  }

 private:
  [[nodiscard]] bool is_unknown(std::string_view user) const {
    return scan().host()->knows_users() && !scan().host()->find_user(user);
  }
};

}  // namespace cronlint
