#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

/// Reports the faults of one kind that the analysis has found in the grammar.
template <GrammarFaultKind Reported>
class FaultRule : public BuiltinRule {
 public:
  void check_job(const Job& /*job*/) override {
    for (const auto& [fault, consequence, harmless] : schedule().faults) {
      if (fault.kind == Reported) {
        Diagnostic& diagnostic = report(fault.span, fault.message, consequence, fault.suggestion);
        diagnostic.severity = harmless ? Severity::warning : Severity::error;
        diagnostic.fix = may_hide_split_list(fault) ? std::nullopt : fault.fix;
      }
    }
  }

 private:
  /// Where a sixth field is allowed, `1, 2` passes for two. Its comma is then the only sign of the
  /// slip.
  [[nodiscard]] bool may_hide_split_list(const GrammarFault& fault) const {
    const bool is_outer_comma = written(fault.span).starts_with(',') &&
                                (is_blank(byte_at(text(), fault.span.end)) ||
                                 (fault.span.begin > 0 && is_blank(text()[fault.span.begin - 1])));
    return is_outer_comma && layout().words.size() > dialect().schedule.fewest_fields();
  }
};

}  // namespace cronlint
