#pragma once

#include <optional>
#include <vector>

#include "core/text/result.hpp"
#include "core/time/zone.hpp"
#include "linter/request/failure.hpp"

namespace cronlint {

/// Why SOURCE_DATE_EPOCH cannot stand in for the clock, if it is set.
std::optional<Failure> clock_failure();
/// Now, or SOURCE_DATE_EPOCH.
Instant current_time();

/// The zone that TZ names, else the machine's.
Result<Zone, Failure> system_zone();

/// Those of the database's regions, such as "Europe/Berlin", and "UTC".
std::vector<std::string> zone_names();

/// As a person types it: in any case, or by its city alone.
Result<Zone, Failure> find_zone(std::string_view name);

}  // namespace cronlint
