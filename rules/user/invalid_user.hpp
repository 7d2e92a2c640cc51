#pragma once

#include "rules/analysis/user_names.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class InvalidUser final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "invalid-user",
      .family = "user",
      .level = Severity::error,
      .summary = "The user column does not hold a user name.",
      .explanation =
          "Cron looks the word up by name. It takes no numeric id, and only FreeBSD and macOS take "
          "`user:group`; elsewhere the job gets the user's own groups.",
      .bad = {"0 2 * * * root:root /opt/backup\n", "cron.d/backup"},
      .good = {"0 2 * * * root /opt/backup\n", "cron.d/backup"},
  };

  void check_job(const Job& job) override {
    if (!job.user || layout().form == JobLayout::Form::too_few_fields) {
      return;
    }
    const std::string_view user = job_user();
    const std::string_view fault = user_name_fault(user);
    if (!fault.empty() && !is_stand_in(user, installation() == nullptr) &&
        (installation() == nullptr || !installation()->host->find_user(user))) {
      report(*job.user, fmt::format("invalid user {}: {}", quote(user), fault),
             dialect().file.bad_line);
    }
  }
};

}  // namespace cronlint
