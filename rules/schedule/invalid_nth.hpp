#pragma once

#include "rules/schedule/fault_rule.hpp"

namespace cronlint {

class InvalidNth final : public FaultRule<GrammarFaultKind::invalid_nth> {
 public:
  static constexpr RuleInfo info{
      .name = "invalid-nth",
      .family = "schedule",
      .level = Severity::error,
      .summary = "What follows `#` is not a number from 1 to 5.",
      .explanation =
          "`5#3` is the third Friday of the month. No month has a sixth, and counting starts at 1. "
          "The last Friday is `5L`.",
      .bad = {"# cronlint: dialect=supercronic\n0 0 * * 5#6 /opt/report\n"},
      .good = {"# cronlint: dialect=supercronic\n0 0 * * 5L /opt/report\n"},
      .scope = Scope::schedule,
  };
};

}  // namespace cronlint
