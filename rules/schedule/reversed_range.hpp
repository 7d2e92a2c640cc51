#pragma once

#include "rules/schedule/fault_rule.hpp"

namespace cronlint {

class ReversedRange final : public FaultRule<GrammarFaultKind::reversed_range> {
 public:
  static constexpr RuleInfo info{
      .name = "reversed-range",
      .family = "schedule",
      .level = Severity::error,
      .summary = "A range starts past its end.",
      .explanation =
          "Debian cron and cronie accept `22-6` and select nothing with it; supercronic refuses "
          "it. BusyBox and Quartz go round past midnight, and get no diagnostic. The unsafe fix "
          "splits the range in two.",
      .bad = {"0 22-6 * * * /opt/night-shift\n"},
      .good = {"0 22-23,0-6 * * * /opt/night-shift\n"},
      .scope = Scope::schedule,
  };
};

}  // namespace cronlint
