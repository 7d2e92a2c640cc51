#pragma once

#include <optional>
#include <string>

#include "core/phrase/phrase.hpp"
#include "core/schedule/timetable.hpp"

namespace cronlint::phrase {

/// The conversion that hron defines. It refuses some phrases that cron can say, and drops the zone.
Result<std::string, Error> to_cron(const Phrase& phrase);

/// Five fields that run exactly when the phrase does, wherever there are such. They may hold `L`,
/// `W` or `#`.
std::optional<std::string> exact_cron(const Phrase& phrase);

/// The conversion that hron defines, which is not always exact: `*/15 9-17` ends at 17:00. `text`
/// is five fields or a macro.
Result<Phrase, Error> from_cron(std::string_view text);

/// A phrase that runs exactly when the timetable does, wherever there is one.
std::optional<Phrase> exact_phrase(const Timetable& timetable);

/// The phrase with every time listed.
Result<Phrase, Error> to_listed_phrase(const Timetable& timetable);

/// Makes an interval of three or more times of day, if they are evenly spaced.
void shorten_times(Phrase& phrase);

}  // namespace cronlint::phrase
