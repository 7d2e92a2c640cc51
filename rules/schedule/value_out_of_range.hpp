#pragma once

#include "rules/schedule/fault_rule.hpp"

namespace cronlint {

class ValueOutOfRange final : public FaultRule<GrammarFaultKind::value_out_of_range> {
 public:
  static constexpr RuleInfo info{
      .name = "value-out-of-range",
      .family = "schedule",
      .level = Severity::error,
      .summary = "A number lies outside its field's range.",
      .explanation =
          "Minutes run from 0 to 59, hours from 0 to 23, days from 1 to 31, months from 1 to 12 "
          "and weekdays from 0 to 7. Past that, Debian cron ignores the whole file and cronie "
          "drops the line. BusyBox logs an error and runs the job anyway: hour 24 becomes every "
          "hour.",
      .bad = {"0 24 * * * /opt/backup\n"},
      .good = {"0 0 * * * /opt/backup\n"},
      .scope = Scope::schedule,
  };
};

}  // namespace cronlint
