#pragma once

#include "rules/schedule/fault_rule.hpp"

namespace cronlint {

class UnknownName final : public FaultRule<GrammarFaultKind::unknown_name> {
 public:
  static constexpr RuleInfo info{
      .name = "unknown-name",
      .family = "schedule",
      .level = Severity::error,
      .summary = "A month, weekday or macro has a name that cron does not know.",
      .explanation =
          "Months and weekdays have three English letters, in any case; only supercronic and "
          "Quartz take them in full. Macros are lower case. The fix is safe for a longer form of "
          "the right name and for a macro in the wrong case.",
      .bad = {"0 9 * * Tues /opt/report\n"},
      .good = {"0 9 * * Tue /opt/report\n"},
      .scope = Scope::schedule,
  };
};

}  // namespace cronlint
