#pragma once

#include <fmt/format.h>

#include "rules/analysis/user_names.hpp"
#include "rules/engine/command_rule.hpp"

namespace cronlint {

class LostOutput final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "lost-output",
      .family = "command",
      .level = Severity::warning,
      .summary = "Output that is meant for a container's log does not get there.",
      .explanation =
          "On Debian cron and cronie a job's `/dev/stdout` is the pipe to its mail, not the "
          "daemon's output. `/proc/1/fd/1` is the container's log, but only root may open it, and "
          "any other user's job does not start. Without a dialect this is a note.",
      .bad = {"# cronlint: dialect=debian\n0 2 * * * root /opt/backup > /dev/stdout 2>&1\n"},
      .good = {"# cronlint: dialect=debian\n0 2 * * * root /opt/backup > /proc/1/fd/1 2>&1\n"},
  };

 private:
  void check_call(const shell::Call& call) override {
    for (const shell::Redirection& each : syntax().redirections_of(*call.command)) {
      const std::string_view target = shell::without_quotes(word(each.target));
      const bool is_own = each.descriptor == 1 &&
                          is_one_of(target, {"/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"}) &&
                          !call.command->is_piped() && !call.command->substituted;
      if (is_own || (target.starts_with("/proc/1/fd/") && is_other_user())) {
        report_target(each.target, is_own);
        return;
      }
    }
  }

  [[nodiscard]] bool is_other_user() const {
    return !is_one_of(job_user(), {"", "root"}) && !is_stand_in(job_user(), true) &&
           !has_changed_user(script());
  }

  void report_target(Span span, bool is_own) {
    const std::string daemons = labels_of(daemons_behind(dialect()), [](const Dialect& daemon) {
      return daemon.command.mails_output;
    });
    if (daemons.empty()) {
      return;
    }
    const bool is_for_container =
        is_own && installation() == nullptr && scan().host() != nullptr && job_user() == "root";
    Diagnostic& diagnostic = report_word(
        span,
        is_own
            ? fmt::format("on {} this is the pipe to the job's mail, so the output reaches no log",
                          daemons)
            : fmt::format("only root may open {}, so on {} this job of {} does not start",
                          quote_word(span), daemons, quote(job_user())),
        is_for_container ? std::optional{rewrite(span, "/proc/1/fd/1")} : std::nullopt);
    diagnostic.severity = dialect().is_exact() ? Severity::warning : Severity::note;
    diagnostic.help = is_own ? "in a container, a job of root's can write to /proc/1/fd/1"
                             : "run the job as root, with the program behind runuser or su";
  }
};

}  // namespace cronlint
