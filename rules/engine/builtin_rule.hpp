#pragma once

#include <fmt/format.h>

#include "core/shell/outline.hpp"
#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"
#include "rules/engine/collector.hpp"
#include "rules/engine/scan.hpp"
#include "rules/rule.hpp"

namespace cronlint {

/// A rule that also sees what is not public API: the dialect, the analyses and the host.
class BuiltinRule : public Rule {
 protected:
  [[nodiscard]] const Scan& scan() const { return *scan_; }
  [[nodiscard]] const Collector& collector() const { return *collector_; }
  [[nodiscard]] const Dialect& dialect() const { return scan_->dialect; }
  [[nodiscard]] const Entry& entry() const { return scan_->entry(); }
  [[nodiscard]] const JobLayout& layout() const { return scan_->entry().job_layout; }
  [[nodiscard]] const ScheduleAnalysis& schedule() const { return scan_->schedule(); }
  [[nodiscard]] const Timetable& timetable() const { return scan_->schedule().reading.timetable; }
  [[nodiscard]] const CommandAnalysis& command() const { return scan_->command(); }
  [[nodiscard]] const Installation* installation() const { return scan_->settings.installation; }
  [[nodiscard]] std::string_view written(Span span) const { return span.of(scan_->text); }
  /// How a message quotes what may be part of a command, since reports get shared.
  [[nodiscard]] std::string quote_command(Span span) const {
    return quote(shell::outline(span.of(scan_->source.text)));
  }

  /// The rule may have more to say of this file elsewhere, so a directive for it is not unused.
  void abstain() { collector_->abstain(*info_); }

  /// The engine adds to the message what the fault costs, and reviews the fix. Most jobs have no
  /// fault, so `cold` has the compiler move the code that words a message out of their way.
  [[gnu::cold]] Diagnostic& report(Span span, std::string message, Cost cost = Cost::nothing) {
    return collector_->add(*info_, span, std::move(message),
                           {.cost = cost, .author = RuleAuthor::cronlint});
  }
  [[gnu::cold]] Diagnostic& report(Span span, std::string message, const Consequence& consequence,
                                   std::string suggestion = {}) {
    return collector_->add(*info_, span, with_consequence(std::move(message), consequence.text),
                           {consequence.cost, std::move(suggestion), RuleAuthor::cronlint});
  }
};

}  // namespace cronlint
