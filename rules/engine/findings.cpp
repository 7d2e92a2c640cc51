#include "rules/engine/findings.hpp"

#include <algorithm>
#include <utility>

#include "rules/engine/limits.hpp"

namespace cronlint {

Diagnostic& Findings::add(const RuleInfo& rule, Span span, std::string message, Cost cost) {
  span.end = std::min(span.end, scan_.text.size());
  span.begin = std::min(span.begin, span.end);
  if (suppressions_.silences(rule, span.begin) || !has_room(rule, span)) {
    return discarded_ = {};
  }
  findings_.push_back(
      {{std::string(rule.name), rule.level, span, std::move(message)}, &rule, cost});
  return findings_.back().diagnostic;
}

bool Findings::has_room(const RuleInfo& rule, Span span) {
  const Span line = scan_.entry.line.content;
  if (!line.contains(span.begin)) {
    return true;
  }
  Tally& tally = tallies_[&rule];
  if (tally.line_begin != line.begin) {
    tally = {line.begin};
  }
  if (++tally.count <= most_reports_per_line) {
    tally.last_index = findings_.size();
  } else if (tally.count == most_reports_per_line + 1) {
    findings_[tally.last_index].diagnostic.message += " (and more on this line)";
  }
  return tally.count <= most_reports_per_line;
}

std::vector<Diagnostic> Findings::take() {
  std::vector<Finding*> order;
  order.reserve(findings_.size());
  for (Finding& finding : findings_) {
    order.push_back(&finding);
  }
  std::ranges::stable_sort(order, {},
                           [](const Finding* finding) { return finding->diagnostic.span.begin; });

  std::vector<Diagnostic> diagnostics;
  diagnostics.reserve(order.size());
  bool file_is_lost = false;
  for (Finding* finding : order) {
    Diagnostic& diagnostic = diagnostics.emplace_back(std::move(finding->diagnostic));
    const bool told_before = finding->cost == Cost::file && std::exchange(file_is_lost, true);
    if (!told_before) {
      diagnostic.message = with_consequence(std::move(diagnostic.message),
                                            describe_cost(scan_.dialect, finding->cost));
    }
    if (const auto setting = scan_.settings.rules.find(diagnostic.rule);
        setting != scan_.settings.rules.end()) {
      const Severity chosen = setting->second.severity.value_or(diagnostic.severity);
      diagnostic.severity = diagnostic.severity >= finding->rule->level
                                ? chosen
                                : std::min(chosen, diagnostic.severity);
    }
  }
  findings_.clear();
  return diagnostics;
}

}  // namespace cronlint
