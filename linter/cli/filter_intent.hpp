#pragma once

#include <string>
#include <vector>

namespace cronlint {

/// Whether a command line, however mistyped, was probably to fix standard input in a pipeline. Such
/// a run must not end with nothing printed, or `| crontab -` would empty a crontab.
bool seems_to_filter_input(const std::vector<std::string>& arguments);

}  // namespace cronlint
