#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class ShellSyntax final : public BuiltinRule {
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

  void check_job(const Job& /*job*/) override {
    const auto& error = command().script.error;
    // A trailing backslash, a placeholder or a fault in the schedule explains it better.
    if (!error || layout().end_is_uncertain ||
        (!entry().continuations.empty() && entry().continuations.back().size() == 1)) {
      return;
    }
    if (!has_placeholder(command().word(error->span))) {
      report(command().to_source(error->span), "shell syntax error: " + error->message);
    }
  }
};

}  // namespace cronlint
