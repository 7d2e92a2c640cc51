#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class RedirectOrder final : public BuiltinRule {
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

  void check_job(const Job& /*job*/) override {
    using Type = shell::Redirection::Type;
    for (const shell::Command& each : command().script.commands) {
      const auto redirections = command().script.redirections_of(each);
      if (redirections.size() != 2 || each.piped || each.substituted) {
        continue;
      }
      const shell::Redirection& output = redirections.back();
      if (command().word(redirections.front().span) == "2>&1" && output.type == Type::output &&
          output.descriptor == 1) {
        const Span early = command().to_source(redirections.front().span);
        const Span target = command().to_source(output.target);
        report(early, fmt::format("'2>&1' comes first, so errors do not go to {}",
                                  quote(target.of(scan().source.text))))
            .fix = Fix{"move '2>&1' to the end",
                       Safety::unsafe,
                       {{{early.begin, skip(text(), early.end, is_blank)}, ""},
                        {{target.end, target.end}, " 2>&1"}}};
      }
    }
  }
};

}  // namespace cronlint
