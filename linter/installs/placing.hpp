#pragma once

#include "linter/installs/cause_names.hpp"
#include "linter/installs/placement.hpp"

namespace cronlint {

/// Looks at what lies in cron's places on a machine, however it got there.
MachinePlacements place_jobs(const FollowedMachine& followed, Following& following,
                             CauseNames& names);

}  // namespace cronlint
