#pragma once

#include <functional>

#include "linter/commands/commands.hpp"
#include "linter/discovery/target.hpp"
#include "linter/sources/checker.hpp"

namespace cronlint {

/// A file that may hold jobs, read and checked.
struct JobFile {
  const Target& target;
  const SourceText& text;
  const Checker& checker;
  const Report& report;

  /// Whether a diagnostic is at least this grave.
  [[nodiscard]] bool has(Severity severity) const;
};

/// Shows `take` each file that `check` would see, and says what the user should know of the search.
/// Returns why the others could not be shown.
std::vector<Failure> for_each_job_file(const Options& options,
                                       const std::function<void(const JobFile&)>& take);

/// Tells the user of each.
ExitStatus report_failures(std::span<const Failure> failures);

}  // namespace cronlint
