#pragma once

#include <optional>

#include "core/text/result.hpp"
#include "core/time/zone.hpp"
#include "linter/system/problem.hpp"

namespace cronlint {

/// Why SOURCE_DATE_EPOCH cannot stand in for the clock, if it is set.
std::optional<Problem> clock_problem();
/// Now, or SOURCE_DATE_EPOCH.
Instant current_time();

/// The zone that TZ names, else the machine's.
Result<Zone, Problem> system_zone();

}  // namespace cronlint
