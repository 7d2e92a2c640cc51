#pragma once

#include <span>
#include <string>
#include <vector>

#include "rules/engine/collector.hpp"
#include "rules/lint.hpp"

namespace cronlint {

struct Change {
  std::size_t line = 1;
  std::string title;
};

struct Fixed {
  SourceText source;
  std::size_t count = 0;
  /// What is left, in `source`.
  Report report;
  /// The first few of them.
  std::vector<Change> changes;
};

/// Applies fixes up to `boldest`, round after round, until none is left.
Result<Fixed, Refusal> fix_all(
    SourceText source, Safety boldest,
    const std::function<Result<Report, Refusal>(const SourceText&, const FixSink&)>& check);

}  // namespace cronlint
