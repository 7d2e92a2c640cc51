#pragma once

#include <optional>
#include <string>

#include "core/phrase/phrase.hpp"
#include "core/schedule/timetable.hpp"

namespace cronlint::phrase {

/// A wall-clock time at which only one of a cron schedule and a phrase runs.
struct Difference {
  LocalTime time;
  bool only_cron = false;
};

/// Compares all of 1970 to 2099, or what follows the phrase's "starting". Whether there is a
/// difference does not depend on `today`; the one given is the first from that day on, if any is
/// left.
std::optional<Difference> first_difference(const Timetable& timetable, const Phrase& phrase,
                                           Date today);

/// The same where the two are read in different zones. The time is that of the cron schedule's
/// zone.
std::optional<Difference> first_difference(const Timetable& timetable, const Zone& cron_zone,
                                           const Phrase& phrase, const Zone& phrase_zone);

/// "Tuesday 2027-01-12 at 03:00"
std::string describe_moment(LocalTime time);

}  // namespace cronlint::phrase
