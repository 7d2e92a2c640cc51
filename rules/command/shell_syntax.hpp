#pragma once

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class ShellSyntax final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "shell-syntax",
      .family = "command",
      .level = Severity::error,
      .summary = "The shell cannot parse the command.",
      .explanation =
          "Cron accepts the line, and the shell then runs none of it. Reported only for what "
          "neither dash nor bash can parse, and not where `SHELL` names another kind of shell.",
      .bad = {"0 2 * * * /opt/backup > /var/log/backup 2> &1\n"},
      .good = {"0 2 * * * /opt/backup > /var/log/backup 2>&1\n"},
  };

 private:
  void check_script() override {
    const auto& error = syntax().error;
    // A trailing backslash, a placeholder or a fault in the schedule explains it better.
    if (!error || layout().end_is_uncertain ||
        (!entry().continuations.empty() && entry().continuations.back().size() == 1)) {
      return;
    }
    if (!has_placeholder(word(error->span))) {
      report_word(
          error->span,
          fmt::format("shell syntax error{}: {}",
                      script().outer == nullptr ? "" : " in the string after -c", error->message));
    }
  }
};

}  // namespace cronlint
