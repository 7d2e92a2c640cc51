#pragma once

#include <string>
#include <vector>

#include "core/schedule/timetable.hpp"

namespace cronlint {

/// "at 09:00, Monday to Friday". It is made from the values, so it says what happens, not what was
/// written.
std::string describe(const Timetable& timetable);
/// "at 09:00", "every 15 minutes".
std::string describe_times(const Timetable& timetable);
/// "every Friday", "on the 1st of every month".
std::string describe_days(const Timetable& timetable);
/// "0 and 45", "Monday to Friday".
std::string describe_values(const ValueSet& values, FieldKind kind);

/// What prose calls a field: "minute", "day of week".
std::string_view field_name(FieldKind kind);

/// "a, b and c".
std::string english_list(const std::vector<std::string>& parts,
                         std::string_view conjunction = "and");

}  // namespace cronlint
