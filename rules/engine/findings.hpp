#pragma once

#include <deque>
#include <map>
#include <vector>

#include "rules/engine/scan.hpp"
#include "rules/engine/suppressions.hpp"

namespace cronlint {

/// Collects one file's diagnostics.
class Findings {
 public:
  Findings(const Scan& scan, const Registry& registry)
      : scan_(scan), suppressions_(scan, registry) {}

  /// What is suppressed, or too much for its line, is returned but not kept.
  Diagnostic& add(const RuleInfo& rule, Span span, std::string message, Cost cost);
  /// Sorted, with the configured severities and with their costs spelt out.
  std::vector<Diagnostic> take();

  [[nodiscard]] const Suppressions& suppressions() const { return suppressions_; }

 private:
  struct Finding {
    Diagnostic diagnostic;
    const RuleInfo* rule;
    Cost cost;
  };
  struct Tally {
    std::size_t line_begin = 0;
    std::size_t count = 0;
    std::size_t last_index = 0;
  };

  bool has_room(const RuleInfo& rule, Span span);

  const Scan& scan_;
  Suppressions suppressions_;
  std::deque<Finding> findings_;
  std::map<const RuleInfo*, Tally> tallies_;
  Diagnostic discarded_;
};

}  // namespace cronlint
