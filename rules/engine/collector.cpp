#include "rules/engine/collector.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/text/suggestion.hpp"
#include "rules/analysis/consequence.hpp"
#include "rules/engine/embedding.hpp"

namespace cronlint {
namespace {

/// A fix of many edits takes the room of many diagnostics.
std::size_t room_for(const Diagnostic& diagnostic) {
  constexpr std::size_t edits_per_diagnostic = 8;
  return 1 + (diagnostic.fix ? diagnostic.fix->edits.size() / edits_per_diagnostic : 0);
}

/// The last one shown of each severity says so, which thus reaches every format.
void mention_omissions(Report& report) {
  std::array<std::size_t, 3> untold = report.omitted;
  std::for_each(
      report.diagnostics.rbegin(), report.diagnostics.rend(), [&](Diagnostic& diagnostic) {
        if (const std::size_t count =
                std::exchange(untold.at(static_cast<std::size_t>(diagnostic.severity)), 0);
            count > 0) {
          diagnostic.message += fmt::format(" (and {} more {}{} in this file, not shown)", count,
                                            to_string(diagnostic.severity), count == 1 ? "" : "s");
        }
      });
}

}  // namespace

Diagnostic& Collector::add(const RuleInfo& rule, Span span, std::string message,
                           Particulars particulars) {
  settle();
  if (const Embedding* embedding = scan_.settings.embedding;
      embedding != nullptr && span == Span{}) {
    span = embedding->name;
  }
  if (suppressions_.silences(rule, span.begin) || !has_room_on_line(rule, span)) {
    return discarded_ = {};
  }
  open_ = {{std::string(rule.name), rule.level, span, std::move(message)},
           &rule,
           std::move(particulars)};
  return open_->diagnostic;
}

bool Collector::has_room_on_line(const RuleInfo& rule, Span span) {
  const Span line = scan_.entry().line.content;
  if (!line.contains(span.begin)) {
    return true;
  }
  Tally& tally = tallies_[&rule];
  if (tally.line_begin != line.begin) {
    tally = {line.begin};
  }
  if (++tally.count == most_reports_per_line + 1 && tally.last_kept != nullptr) {
    tally.last_kept->message += " (and more on this line)";
  }
  return tally.count <= most_reports_per_line;
}

std::vector<std::string_view> Collector::rules_within(Span span) const {
  std::vector<std::string_view> names;
  const auto consider = [&](const Collected& collected) {
    if (span.contains(collected.diagnostic.span.begin)) {
      names.push_back(collected.rule->name);
    }
  };
  if (open_) {
    consider(*open_);
  }
  for (auto kept = kept_.rbegin();
       kept != kept_.rend() && kept->diagnostic.span.begin >= scan_.entry().line.content.begin;
       ++kept) {
    consider(*kept);
  }
  return names;
}

Severity Collector::configured_severity(const Collected& collected) const {
  const Severity own = collected.diagnostic.severity;
  const auto setting = scan_.settings.rules.find(collected.rule->name);
  const Severity chosen =
      setting == scan_.settings.rules.end() ? own : setting->second.severity.value_or(own);
  return own >= collected.rule->level ? chosen : std::min(chosen, own);
}

void Collector::settle() {
  if (!open_) {
    return;
  }
  Diagnostic& diagnostic = open_->diagnostic;
  diagnostic.severity = configured_severity(*open_);
  const auto severity = static_cast<std::size_t>(diagnostic.severity);
  const bool is_kept = room_used_.at(severity) < most_reports_per_file;
  const FixContext* context = scan_.settings.fix_context;
  if (context != nullptr && !context->wants_fixes) {
    diagnostic.fix.reset();
  }
  if (diagnostic.fix && (is_kept || sink_)) {
    fix_review_.review(diagnostic.fix, open_->particulars.author);
  }
  if (diagnostic.fix && sink_ && !sink_(*diagnostic.fix)) {
    sink_ = nullptr;
  }
  if (is_kept) {
    room_used_.at(severity) += room_for(diagnostic);
    Collected& kept = kept_.emplace_back(std::move(*open_));
    tallies_[kept.rule].last_kept = &kept.diagnostic;
  } else {
    ++omitted_.at(severity);
  }
  open_.reset();
}

Report Collector::take() {
  settle();
  std::vector<Collected*> order;
  order.reserve(kept_.size());
  for (Collected& collected : kept_) {
    order.push_back(&collected);
  }
  std::ranges::stable_sort(
      order, {}, [](const Collected* collected) { return collected->diagnostic.span.begin; });
  Report report{{}, scan_.dialect.reported_name(), scan_.kind, omitted_};
  report.diagnostics.reserve(order.size());
  bool file_is_lost = false;
  for (Collected* collected : order) {
    Diagnostic& diagnostic = report.diagnostics.emplace_back(std::move(collected->diagnostic));
    const Particulars& particulars = collected->particulars;
    const bool told_before = particulars.cost == Cost::file && std::exchange(file_is_lost, true);
    if (!told_before) {
      diagnostic.message = with_consequence(std::move(diagnostic.message),
                                            describe_cost(scan_.dialect, particulars.cost));
    }
    diagnostic.message += did_you_mean(particulars.suggestion);
  }
  mention_omissions(report);
  return report;
}

}  // namespace cronlint
