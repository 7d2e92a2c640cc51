#pragma once

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class RedirectOrder final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "redirect-order",
      .family = "command",
      .level = Severity::note,
      .summary = "`2>&1` comes before the redirection that it was to follow.",
      .explanation =
          "Redirections take effect from left to right, so in `2>&1 >file` errors still go to "
          "cron, which mails them. Some people want just that. Before a pipe it is not reported. "
          "The unsafe fix moves `2>&1` to the end.",
      .bad = {"0 2 * * * /opt/backup 2>&1 >> /var/log/backup\n"},
      .good = {"0 2 * * * /opt/backup >> /var/log/backup 2>&1\n"},
  };

 private:
  void check_call(const shell::Call& call) override {
    const auto redirections = syntax().redirections_of(*call.command);
    if (redirections.size() != 2 || call.command->is_piped() || call.command->substituted) {
      return;
    }
    const Span early = redirections.front().span;
    const shell::Redirection& output = redirections.back();
    if (word(early) == "2>&1" && output.type == shell::Redirection::Type::output &&
        output.descriptor == 1) {
      report_word(
          early,
          fmt::format("'2>&1' comes first, so errors do not go to {}", quote_word(output.target)),
          Fix{"move '2>&1' to the end",
              Safety::unsafe,
              {{{early.begin, skip(script().text, early.end, is_blank)}, ""},
               {{output.span.end, output.span.end}, " 2>&1"}}});
    }
  }
};

}  // namespace cronlint
