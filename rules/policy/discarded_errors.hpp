#pragma once

#include "core/text/ascii.hpp"
#include "rules/rule.hpp"

namespace cronlint {

class DiscardedErrors final : public Rule {
 public:
  static constexpr RuleInfo info{
      .name = "discarded-errors",
      .family = "policy",
      .level = Severity::warning,
      .on_by_default = false,
      .summary = "The job's errors go to `/dev/null`.",
      .explanation =
          "Cron reports a failure only by mailing what the job prints. Discard standard output if "
          "you must, and keep standard error. A command with `||` after it handles its own "
          "failure, and is not reported.",
      .bad = {"0 2 * * * /opt/backup > /dev/null 2>&1\n"},
      .good = {"0 2 * * * /opt/backup > /dev/null\n"},
  };

  void check_job(const Job& /*job*/) override {
    for (const Invocation& each : invocations()) {
      const bool is_probe = is_one_of(each.program.name(),
                                      {"command", "which", "type", "test", "[", "pgrep", "pidof"});
      if (const auto discard = each.has_fallback || each.is_substituted || is_probe
                                   ? std::nullopt
                                   : find_discard(each)) {
        report(*discard, "errors go to /dev/null, so nobody learns when this job fails");
        return;
      }
    }
  }

 private:
  static std::optional<Span> find_discard(const Invocation& invocation) {
    using Type = Redirect::Type;
    bool output_is_lost = false;
    std::optional<Span> errors_lost_at;
    for (const Redirect& each : invocation.redirects) {
      const std::string& target = each.target.value;
      const bool is_lost = each.type == Type::duplicate
                               ? target == "-" || (target == "1" && output_is_lost)
                               : target == "/dev/null";
      if (each.descriptor == 1) {
        output_is_lost = is_lost;
      }
      if (each.descriptor == 2 || each.type == Type::both_outputs) {
        errors_lost_at = is_lost ? std::optional{each.span} : std::nullopt;
      }
    }
    return errors_lost_at;
  }
};

}  // namespace cronlint
