#pragma once

#include <span>
#include <string>
#include <vector>

#include "rules/lint.hpp"

namespace cronlint {

struct Fixed {
  SourceText source;
  std::size_t count = 0;
  /// What is left, in `source`.
  Report report;
};

/// Applies fixes up to `boldest`, round after round, until none is left.
Result<Fixed, Refusal> fix_all(SourceText source, const Settings& settings, Safety boldest,
                               const Registry& registry = builtin_rules());

}  // namespace cronlint
