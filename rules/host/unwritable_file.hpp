#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "rules/host/installed_job.hpp"

namespace cronlint {

class UnwritableFile final : public InstalledJobRule {
 public:
  static constexpr RuleInfo info{
      .name = "unwritable-file",
      .family = "host",
      .level = Severity::warning,
      .summary = "The job's user may not write to the file of a redirection.",
      .explanation =
          "The shell opens the file before it starts the command, as the job's user, and runs "
          "nothing if that fails. `sudo` in the command does not help. Create the log for that "
          "user, or write to a folder of theirs.",
      .bad = {"0 2 * * * alice /opt/backup >> /var/log/backup.log\n", "/etc/cron.d/backup"},
      .good = {"0 2 * * * alice /opt/backup >> /home/alice/backup.log\n", "/etc/cron.d/backup"},
      .scope = Scope::installed,
  };

 private:
  void check_call(const shell::Call& call) override {
    if (!account() || account()->id == 0 || !host().knows_owners() || has_changed_user(script())) {
      return;
    }
    for (const shell::Redirection& each : syntax().redirections_of(*call.command)) {
      const bool writes = each.type == shell::Redirection::Type::output ||
                          each.type == shell::Redirection::Type::both_outputs;
      const std::string file = writes ? path_in(call, each.target) : "";
      const std::string folder = file.substr(0, std::max<std::size_t>(file.rfind('/'), 1));
      if (file.empty() || has_placeholder(folder) || is_made_at_start(folder) ||
          is_guarded(script(), call)) {
        continue;
      }
      const bool exists =
          !has_placeholder(file) && host().status(file).type != FileStatus::Type::missing;
      if (const FileStatus status = host().status(exists ? file : folder); !may_write(status)) {
        report_word(each.target,
                    fmt::format("{} may not write to {}, whose mode is {:04o}, so the shell does "
                                "not run this command",
                                quote(job_user()), quote(exists ? file : folder), status.mode));
        return;
      }
    }
  }

  [[nodiscard]] bool may_write(const FileStatus& status) const {
    if (status.has_access_list ||
        (status.type != FileStatus::Type::regular && status.type != FileStatus::Type::folder)) {
      return true;
    }
    const unsigned as_others =
        std::ranges::count(account()->groups, status.group) > 0 ? 0020U : 0002U;
    return (status.mode & (status.owner == account()->id ? 0200U : as_others)) != 0;
  }
};

}  // namespace cronlint
