#pragma once

#include <array>
#include <deque>
#include <functional>
#include <map>
#include <optional>

#include "rules/engine/fix_review.hpp"
#include "rules/engine/suppressions.hpp"
#include "rules/lint.hpp"

namespace cronlint {

/// Gets every fix in a file, also those of the diagnostics that a report has no room for, for as
/// long as it returns true.
using FixSink = std::function<bool(const Fix&)>;

/// What a built-in rule says beside a diagnostic's own fields.
struct Particulars {
  Cost cost = Cost::nothing;
  /// What was probably meant.
  std::string suggestion;
  RuleAuthor author = RuleAuthor::other;
};

/// Collects one file's diagnostics, in bounded memory.
class Collector {
 public:
  Collector(const Scan& scan, const Registry& registry, FixSink sink)
      : scan_(scan), suppressions_(scan, registry), fix_review_(scan), sink_(std::move(sink)) {}

  /// The rule may amend the result until the next call. What is suppressed, or too much for its
  /// line, is returned but not kept.
  Diagnostic& add(const RuleInfo& rule, Span span, std::string message, Particulars particulars);
  /// Takes the last diagnostic as final. To be called before the scan moves on.
  void settle();
  /// Sorted, and with their costs spelt out.
  Report take();

  void abstain(const RuleInfo& rule) { abstainers_.push_back(&rule); }

  /// The rules that have said something within a span of the entry that the scan is at.
  [[nodiscard]] std::vector<std::string_view> rules_within(Span span) const;

  [[nodiscard]] bool runs(const RuleInfo& rule) const {
    return (rule.scope <= scan_.scope || can_ask_destination(rule)) &&
           suppressions_.is_ever_on(rule);
  }
  /// A machine that the repository describes leaves too much unknown to judge by.
  [[nodiscard]] bool has_judged(const RuleInfo& rule) const {
    return rule.scope <= scan_.scope && runs(rule) && std::ranges::count(abstainers_, &rule) == 0;
  }
  [[nodiscard]] const Suppressions& suppressions() const { return suppressions_; }

 private:
  /// The host rules also serve jobs that are yet to be installed.
  [[nodiscard]] bool can_ask_destination(const RuleInfo& rule) const {
    if (scan_.destination() == nullptr || rule.family != "host") {
      return false;
    }
    return rule.scope < Scope::installed || scan_.host() != nullptr;
  }

  struct Collected {
    Diagnostic diagnostic;
    const RuleInfo* rule;
    Particulars particulars;
  };
  /// Of one rule on one line.
  struct Tally {
    std::size_t line_begin = 0;
    std::size_t count = 0;
    Diagnostic* last_kept = nullptr;
  };

  bool has_room_on_line(const RuleInfo& rule, Span span);
  [[nodiscard]] Severity configured_severity(const Collected& collected) const;

  const Scan& scan_;
  Suppressions suppressions_;
  FixReview fix_review_;
  FixSink sink_;
  std::optional<Collected> open_;
  std::deque<Collected> kept_;
  std::vector<const RuleInfo*> abstainers_;
  std::map<const RuleInfo*, Tally> tallies_;
  /// These two are by severity.
  std::array<std::size_t, 3> room_used_{};
  std::array<std::size_t, 3> omitted_{};
  Diagnostic discarded_;
};

}  // namespace cronlint
