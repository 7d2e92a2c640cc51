#pragma once

#include "linter/sources/checker.hpp"
#include "rules/engine/collector.hpp"

namespace cronlint {

/// Lints each job set that the checker's source has found in a file. Spans and fixes refer to the
/// file.
Result<Report, Refusal> check_job_sets(const Checker& checker, const SourceText& file,
                                       const FoundJobSets& found, const FixContext& context,
                                       const FixSink& sink);

}  // namespace cronlint
