#pragma once

#include <algorithm>
#include <array>

#include "rules/engine/builtin_rule.hpp"
#include "rules/policy/shortest_gap.hpp"

namespace cronlint {

class MissingLock final : public BuiltinRule {
  static constexpr std::array options{
      RuleOption{"minutes", 5, "Jobs that run this often, or more, need a lock."}};

 public:
  static constexpr RuleInfo info{
      .name = "missing-lock",
      .family = "policy",
      .level = Severity::warning,
      .on_by_default = false,
      .summary = "A frequent job has nothing to stop its runs from piling up.",
      .explanation =
          "Cron starts a job whether or not the last run has ended. Wrap it in `flock -n`, "
          "`run-one`, `setlock`, `lckdo` or the like.",
      .bad = {"*/5 * * * * /opt/sync\n"},
      .good = {"*/5 * * * * flock -n /run/lock/sync /opt/sync\n"},
      .options = options,
  };

  void check_job(const Job& job) override {
    const auto is_lock = [&](Span word) {
      return is_one_of(base_name(command().word(word)),
                       {"flock", "run-one", "setlock", "lckdo", "lockf", "lockfile", "lockrun",
                        "dotlockfile", "lockfile-create", "with-lock-ex", "solo", "systemctl"});
    };
    if (!schedule().is_sound() || command().script.words.empty() ||
        std::ranges::any_of(command().script.words, is_lock)) {
      return;
    }
    if (const int gap = shortest_gap(timetable()); (gap + 59) / 60 <= option("minutes")) {
      report(job.command,
             fmt::format("runs are {} apart and can overlap, expected a lock such as 'flock -n'",
                         describe_gap(gap)));
    }
  }
};

}  // namespace cronlint
