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
          "Only system crontabs have a user column, and BusyBox, dcron and supercronic have none "
          "at all. "
          "Elsewhere the shell looks for a program of that name, and the job fails. The unsafe fix "
          "removes the name. Piped text that only its content shows to be a system crontab gets a "
          "note.",
      .bad = {"0 2 * * * root /opt/backup\n", "etc/crontabs/root"},
      .good = {"0 2 * * * /opt/backup\n", "etc/crontabs/root"},
  };

  void check_job(const Job& job) override {
    if (job.user) {
      first_user_ = first_user_.value_or(*job.user);
    } else if (!layout().end_is_uncertain && layout().form != JobLayout::Form::too_few_fields &&
               !job.command.empty()) {
      has_job_without_user_ = true;
    }
    if (!command().begins_with_user) {
      return;
    }
    const Span word = first_word(text(), job.command);
    if (scan().is_kind_in_doubt()) {
      report(word, fmt::format("this job begins with the user name {}, and others with none: in a "
                               "user's crontab this line is wrong, "
                               "and in a system crontab the others are",
                               quote(written(word))))
          .help = "say which it is with --kind user or --kind system";
      return;
    }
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

  /// Where the jobs disagree, missing-user has named both readings.
  void finish() override {
    if (scan().is_kind_in_doubt() && first_user_ && !has_job_without_user_) {
      Diagnostic& diagnostic =
          report(*first_user_, fmt::format("read as a system crontab, with {0} as the user; in a "
                                           "user's own crontab, {0} is run as the command",
                                           quote_command(*first_user_)));
      diagnostic.severity = Severity::note;
      diagnostic.help = "for the output of 'crontab -l', say --kind user";
    }
  }

 private:
  std::optional<Span> first_user_;
  bool has_job_without_user_ = false;
};

}  // namespace cronlint
