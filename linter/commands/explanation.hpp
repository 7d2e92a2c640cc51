#pragma once

#include <string>
#include <utility>
#include <vector>

#include "linter/commands/run_query.hpp"

namespace cronlint {

struct DaemonVerdict {
  const Dialect* daemon;
  Verdict verdict;
  std::string meaning;
};

/// What `explain` says, whatever its format.
struct Explanation {
  /// Empty where the schedule is refused.
  std::string meaning;
  /// Each run's weekday and time.
  std::vector<std::pair<std::string_view, std::string>> runs;
  /// Empty where they all agree.
  std::vector<DaemonVerdict> daemons;
  /// The same in the other form, where that is exact.
  std::string equivalent;
};

std::string explanation_as_json(const RunQuery& query, const Explanation& explanation);

/// What `next` says. There may be more runs than fit in memory.
void print_runs_as_json(const RunQuery& query);

}  // namespace cronlint
