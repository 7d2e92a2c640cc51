#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/crontab/words.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class MissingCommand final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "missing-command",
      .family = "command",
      .level = Severity::error,
      .summary = "A job has no command.",
      .explanation =
          "Nothing follows the schedule, or in a system crontab the user; or what follows is only "
          "a comment or an option.",
      .bad = {"0 2 * * * root\n", "cron.d/backup"},
      .good = {"0 2 * * * root /opt/backup\n", "cron.d/backup"},
  };

  void check_job(const Job& job) override {
    if (command().has_bad_flag) {
      report_flag(command().flags.back());
    } else if (command().own().text.starts_with('*')) {
      const Span word = first_word(text(), job.command);
      report(word, fmt::format("expected a command, found {}", quote(written(word))),
             job.user ? Cost::nothing : dialect().file.star_command);
    } else if (command().own().text.starts_with('#')) {
      report(job.command, "expected a command, found only a comment");
    } else if (command().own().text.empty() && !may_hold_command(job)) {
      const Span end{job.span.end, job.span.end};
      if (job.user) {
        report(end, fmt::format("expected a command after the user {}", quote(written(*job.user))),
               short_line());
      } else if (kind() == Kind::system) {
        report(end, "expected a user and a command after the schedule", short_line());
      } else {
        report(end, "expected a command after the schedule", dialect().file.no_command);
      }
    }
  }

 private:
  void report_flag(Span flag) {
    const bool reads_flags = dialect().command.flags.has("-n") && written(flag).starts_with('-');
    Diagnostic& diagnostic = report(flag, "expected a command, found an option",
                                    reads_flags ? dialect().file.refused_line() : Cost::nothing);
    const auto takes_it = [&](const Dialect& daemon) {
      return daemon.command.takes_flag(written(flag));
    };
    if (const std::string takers = labels_of(implementations(), takes_it);
        !takers.empty() && !takes_it(dialect())) {
      diagnostic.help =
          fmt::format("it is an option of {}; name your daemon with --dialect", takers);
    }
  }

  [[nodiscard]] Consequence short_line() const {
    if (dialect().file.swallows_next_line && entry().span.end == entry().line.content.end) {
      return {.text = fmt::format("{} drops this line and the next", dialect().label)};
    }
    return {dialect().file.bad_line};
  }

  /// The last word is a placeholder, or a faulty field such as `*/bin/job`.
  [[nodiscard]] bool may_hold_command(const Job& job) const {
    const Span last = job.user.value_or(layout().words.back());
    const auto is_in_last = [&](const JudgedFault& judged) {
      return judged.fault.span.end == job.span.end && contains(written(last), '/');
    };
    return has_placeholder(written(last)) || layout().form == JobLayout::Form::opaque ||
           layout().form == JobLayout::Form::too_few_fields ||
           std::ranges::any_of(schedule().faults, is_in_last);
  }
};

}  // namespace cronlint
