#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

/// Reports the faults of one kind that the analysis has found in the grammar.
template <FaultKind Reported>
class FaultRule : public BuiltinRule {
 public:
  void check_job(const Job& /*job*/) override {
    for (const auto& [fault, consequence, harmless] : schedule().faults) {
      if (fault.kind == Reported) {
        Diagnostic& diagnostic = report(fault.span, fault.message, consequence);
        diagnostic.severity = harmless ? Severity::warning : Severity::error;
        diagnostic.fix = fault.fix;
      }
    }
  }
};

}  // namespace cronlint
