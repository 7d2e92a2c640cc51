#pragma once

#include <array>

#include "rules/engine/builtin_rule.hpp"
#include "rules/policy/shortest_gap.hpp"

namespace cronlint {

class MinimumInterval final : public BuiltinRule {
  static constexpr std::array options{
      RuleOption{"minutes", 5, "The least time between two runs of a job, up to a day."}};

 public:
  static constexpr RuleInfo info{
      .name = "minimum-interval",
      .family = "policy",
      .level = Severity::warning,
      .on_by_default = false,
      .summary = "A job runs more often than the team allows.",
      .explanation =
          "Measures the shortest gap between two runs, so `0,2 * * * *` counts as two minutes.",
      .bad = {"* * * * * /opt/poll\n"},
      .good = {"*/5 * * * * /opt/poll\n"},
      .options = options,
  };

  void check_job(const Job& job) override {
    if (!schedule().is_sound()) {
      return;
    }
    if (const int gap = shortest_gap(timetable());
        gap / 60 < std::min(option("minutes"), 24 * 60)) {
      report(job.schedule_span,
             fmt::format("runs are {} apart, expected at least {}", describe_gap(gap),
                         describe_gap(60 * std::min(option("minutes"), 24 * 60))));
    }
  }
};

}  // namespace cronlint
