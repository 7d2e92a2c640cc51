#pragma once

#include <string>

#include "linter/installs/cause_names.hpp"
#include "linter/installs/placement.hpp"

namespace cronlint {

/// Sets the placement's dialect from its machine, and returns what to call that machine, such as
/// "an Alpine image". `server` is the command that gives the jobs to a scheduler, if there is one.
std::string work_out_daemon(Placement& placement, const SchedulerStart* server, CauseNames& names);

}  // namespace cronlint
