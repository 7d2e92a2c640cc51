#pragma once

#include "linter/evidence/stage.hpp"

namespace cronlint {

/// Adds to a stage what some lines of shell do with daemons and files. Returns the paths of the
/// scripts that they run.
std::vector<std::string> follow_commands(std::string_view lines, Stage& stage);

}  // namespace cronlint
