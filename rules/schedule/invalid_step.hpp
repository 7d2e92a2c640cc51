#pragma once

#include "rules/schedule/fault_rule.hpp"

namespace cronlint {

class InvalidStep final : public FaultRule<GrammarFaultKind::invalid_step> {
 public:
  static constexpr RuleInfo info{
      .name = "invalid-step",
      .family = "schedule",
      .level = Severity::error,
      .summary = "What follows `/` is not a number of at least 1.",
      .explanation =
          "A step says how far to move through a range, so it cannot be zero, a word or nothing. "
          "Most daemons refuse the line; BusyBox runs `*/0` at the first value only.",
      .bad = {"*/0 * * * * /opt/poll\n"},
      .good = {"*/5 * * * * /opt/poll\n"},
      .scope = Scope::schedule,
  };
};

}  // namespace cronlint
