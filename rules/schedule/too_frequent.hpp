#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class TooFrequent final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "too-frequent",
      .family = "schedule",
      .level = Severity::warning,
      .summary = "The scheduler does not run a job this often.",
      .explanation =
          "GitHub Actions keeps runs five minutes apart, and leaves out those between. One short "
          "gap at the end of the hour, as `*/7` has, is let pass.",
      .bad = {"# cronlint: dialect=github\n*/2 * * * * poll\n"},
      .good = {"# cronlint: dialect=github\n*/5 * * * * poll\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    const int least = dialect().schedule.least_minutes;
    if (least == 0 || !schedule().is_sound(FieldKind::minute)) {
      return;
    }
    const Span field = job.schedule[FieldKind::minute].span;
    const std::vector<int> minutes = timetable()[FieldKind::minute].values();
    const auto close = std::ranges::adjacent_find(
        minutes, [&](int early, int late) { return late - early < least; });
    // Where '*' is a slip, its own rule has said so.
    if (close != minutes.end() &&
        (written(field) != "*" || collector().rules_within(field).empty())) {
      const int gap = close[1] - close[0];
      report(field, fmt::format("runs are {} minute{} apart, but {} keeps them at least {} apart, "
                                "and leaves some out",
                                gap, gap == 1 ? "" : "s", dialect().label, least));
    }
  }
};

}  // namespace cronlint
