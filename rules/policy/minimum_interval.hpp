#pragma once

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "rules/policy/describe_gap.hpp"
#include "rules/rule.hpp"

namespace cronlint {

class MinimumInterval final : public Rule {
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
    const auto times = run_times();
    const std::chrono::minutes least{std::min(option("minutes"), 24 * 60)};
    if (times && times->is_as_written() && times->shortest_gap() < least) {
      report(job.schedule_span,
             fmt::format("runs are {} apart, expected at least {}",
                         describe_gap(times->shortest_gap()), describe_gap(least)));
    }
  }
};

}  // namespace cronlint
