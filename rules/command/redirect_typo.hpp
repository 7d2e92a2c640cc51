#pragma once

#include <array>

#include <fmt/format.h>

#include "core/text/suggestion.hpp"
#include "rules/command/redirect_slip.hpp"
#include "rules/command/second_job.hpp"
#include "rules/engine/command_rule.hpp"

namespace cronlint {

class RedirectTypo final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "redirect-typo",
      .family = "command",
      .level = Severity::warning,
      .summary = "A redirection is mistyped.",
      .explanation =
          "`2>1`, `2&>1` and `>2&1` write to a file named `1` or `2`, on every shell. `/dev/nul` "
          "and `dev/null` fill a file, or keep the job from starting. The unsafe fix writes what "
          "was meant.",
      .bad = {"0 2 * * * /opt/backup > /var/log/backup 2>1\n"},
      .good = {"0 2 * * * /opt/backup > /var/log/backup 2>&1\n"},
  };

 private:
  void check_script() override {
    for (const shell::Redirection& each : syntax().redirections) {
      if (const auto slip = find_descriptor_slip(script(), each)) {
        report_word(slip->span,
                    fmt::format("{} {}; did you mean '{}'?", quote_word(slip->span), slip->effect,
                                slip->meant),
                    rewrite(slip->span, slip->meant));
      } else if (each.type != shell::Redirection::Type::duplicate) {
        check_null(each.target);
      }
    }
  }

  void check_null(Span span) {
    constexpr std::array<std::string_view, 1> null{"/dev/null"};
    const std::string_view target = shell::without_quotes(word(span));
    if (target == null.front() || target.size() < 7 || target.size() > 11 ||
        has_placeholder(target) || find_second_job(script())) {
      return;
    }
    const bool is_other_device =
        target.starts_with("/dev/") && (to_lower(target[5]) != 'n' || !contains(target, 'l'));
    if (!is_other_device && (contains(target, "dev") || target.ends_with("/null")) &&
        !target.starts_with("/tmp") && nearest_word(target, null) &&
        contains(lower_case(target), "ul")) {
      // In "/dev/null2>&1", the digit belongs to what follows.
      const bool takes_digit = target == "/dev/null2" && byte_at(script().text, span.end) == '>';
      report_word(
          span,
          fmt::format("{} is not /dev/null, so the output fills a file, or the job does not start",
                      quote_word(span)),
          rewrite(span, takes_digit ? "/dev/null 2" : "/dev/null"));
    }
  }
};

}  // namespace cronlint
