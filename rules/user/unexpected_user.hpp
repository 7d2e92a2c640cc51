#pragma once

#include "core/crontab/words.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class UnexpectedUser final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "unexpected-user",
      .family = "user",
      .level = Severity::error,
      .summary = "A job in a user's crontab has a user name before its command.",
      .explanation =
          "Only system crontabs have a user column, and BusyBox and supercronic have none at all. "
          "Elsewhere the shell looks for a program of that name, and the job fails. The unsafe fix "
          "removes the name.",
      .bad = {"0 2 * * * root /opt/backup\n", "crontabs/root"},
      .good = {"0 2 * * * /opt/backup\n", "crontabs/root"},
  };

  void check_job(const Job& job) override {
    if (!command().begins_with_user) {
      return;
    }
    const Span word = first_word(text(), job.command);
    const std::string reason =
        dialect().file.user_column ? "a user's crontab" : std::string(dialect().label);
    Diagnostic& diagnostic =
        report(word, fmt::format("{} has no user column, so {} is run as the command", reason,
                                 quote(written(word))));
    diagnostic.fix =
        replacement("remove " + quote(written(word)), Safety::unsafe,
                    {word.begin, skip_separators(text(), {word.end, job.command.end})}, "");
    diagnostic.help = dialect().file.user_column
                          ? "if this file is for /etc/cron.d, say so with --kind system, or with a "
                            "'# cronlint: kind=system' comment"
                          : "";
  }
};

}  // namespace cronlint
