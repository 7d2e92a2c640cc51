#pragma once

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "rules/policy/describe_gap.hpp"
#include "rules/rule.hpp"

namespace cronlint {

class MissingLock final : public Rule {
  static constexpr auto locks = std::to_array<std::string_view>(
      {"flock", "run-one", "setlock", "lckdo", "lockf", "lockfile", "lockrun", "dotlockfile",
       "lockfile-create", "with-lock-ex", "solo", "systemctl"});
  static constexpr std::array options{
      RuleOption{"minutes", 5, "Jobs that run this often, or more, need a lock."},
      RuleOption{.name = "locks",
                 .meaning = "The programs that count as a lock.",
                 .standard_list = locks}};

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
    const auto times = run_times();
    if (times && times->is_as_written() &&
        times->shortest_gap() <= std::chrono::minutes{option("minutes")} && lacks_lock()) {
      report(job.command,
             fmt::format("runs are {} apart and can overlap, expected a lock such as 'flock -n'",
                         describe_gap(times->shortest_gap())));
    }
  }

 private:
  [[nodiscard]] bool lacks_lock() const {
    const std::vector<std::string_view> known = list_option("locks");
    const auto is_lock = [&](const Word& word) {
      return std::ranges::count(known, word.name()) > 0;
    };
    const auto has_lock = [&](const Invocation& each) {
      return std::ranges::any_of(each.words, is_lock);
    };
    return !invocations().empty() && std::ranges::none_of(invocations(), has_lock);
  }
};

}  // namespace cronlint
