#pragma once

#include <fmt/format.h>

#include "rules/host/installed_job.hpp"

namespace cronlint {

class MissingPath final : public InstalledJobRule {
 public:
  static constexpr RuleInfo info{
      .name = "missing-path",
      .family = "host",
      .level = Severity::warning,
      .summary = "A file to be sourced, or the folder of a log, does not exist.",
      .explanation =
          "If the shell cannot open a redirection, it does not run the command at all, and `.` of "
          "a missing file ends the job. Nothing is reported behind a test, after `mkdir`, or below "
          "`/dev`, `/proc`, `/sys` and `/run`.",
      .bad = {"0 2 * * * root /opt/backup >> /var/log/backup/run.log\n", "/etc/cron.d/backup"},
      .good = {"0 2 * * * root /opt/backup >> /var/log/backup.log\n", "/etc/cron.d/backup"},
      .scope = Scope::installed,
  };

 private:
  void check_call(const shell::Call& call) override {
    if (is_one_of(call.program, {".", "source"}) && call.words.size() > 1 &&
        contains(word(call.words[1]), '/')) {
      if (const std::string file = path_in(call, call.words[1]); is_missing(call, file)) {
        report_word(call.words[1],
                    fmt::format("{} does not exist, so it cannot be sourced", quote(file)));
      }
    }
    for (const shell::Redirection& each : syntax().redirections_of(*call.command)) {
      if (each.type == shell::Redirection::Type::duplicate ||
          each.type == shell::Redirection::Type::input) {
        continue;
      }
      const std::string file = path_in(call, each.target);
      if (const std::string folder = file.substr(0, file.rfind('/')); is_missing(call, folder)) {
        report_word(
            each.target,
            fmt::format("the folder {} does not exist, so the shell does not run this command",
                        quote(folder)));
        return;
      }
    }
  }

  [[nodiscard]] bool is_missing(const shell::Call& call, const std::string& path) const {
    const auto may_make_it = [](const JobScript& /*holder*/, const shell::Call& each) {
      return is_one_of(each.program, {"mkdir", "install", "mount", "touch", "cp"});
    };
    return !path.empty() && !has_placeholder(path) &&
           path.find_first_of("*?") == std::string::npos && !is_made_at_start(path) &&
           host().status(path).type == FileStatus::Type::missing && !is_guarded(script(), call) &&
           !any_earlier_call(script(), call, may_make_it);
  }
};

}  // namespace cronlint
