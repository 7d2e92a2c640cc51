#pragma once

#include "rules/analysis/command_analysis.hpp"
#include "rules/invocation.hpp"

namespace cronlint {

/// A job's commands as the public `Rule` sees them.
std::vector<Invocation> list_invocations(const CommandAnalysis& command);

}  // namespace cronlint
