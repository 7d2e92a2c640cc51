#pragma once

#include <vector>

#include "rules/analysis/command_analysis.hpp"

namespace cronlint {

/// The `+FORMAT` words of the `date` commands in a job, as spans of the file. It takes `+%Y-%m-%d`,
/// and refuses `+%%F` and `+%FORMAT%`, which only a template has a use for.
std::vector<Span> find_date_formats(const CommandAnalysis& command);

}  // namespace cronlint
