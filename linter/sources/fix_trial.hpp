#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "linter/sources/found_job_sets.hpp"

namespace cronlint {

/// A fix of a job set, with its translation to the file. Both lists of edits are in text order, and
/// neither is empty.
struct ProposedFix {
  /// An index into the job sets of the file.
  std::size_t job_set = 0;
  std::string rule;
  std::vector<Edit> in_job_set;
  std::vector<Edit> in_file;
};

enum class TrialResult : std::uint8_t {
  works,
  misbehaves,
  /// The limit on readings was reached before the fix could be told from those that misbehave.
  undecided
};

/// Finds the job sets in an edited copy of the file.
using JobSetReader = std::function<std::shared_ptr<const FoundJobSets>(const SourceText&)>;

/// Bounds the readings for one file. Finding one bad fix among 10,000 takes 29.
inline constexpr std::size_t most_trial_readings = 40;

/// Tells for each fix whether it does to its job set what the rule meant. The quoting rules of YAML
/// and the shell are many, so the only sure way is to edit the file and read it again.
///
/// Fixes are tried in batches, with one reading for each batch. If all of them work, there are as
/// many readings as the busiest line has fixes, and so none where there is no fix.
std::vector<TrialResult> try_fixes(std::string_view file, std::span<const JobSet> job_sets,
                                   std::span<const ProposedFix> fixes, const JobSetReader& read);

}  // namespace cronlint
