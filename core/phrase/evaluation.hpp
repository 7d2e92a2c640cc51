#pragma once

#include "core/phrase/phrase.hpp"
#include "core/time/recurrence.hpp"

namespace cronlint::phrase {

/// The runs of a phrase. "until dec 31" means the first such day from `today` on.
Recurrence to_recurrence(const Phrase& phrase, Date today);

/// The zone that the phrase names, else `otherwise`.
Result<Zone, Error> zone_of(const Phrase& phrase, const Zone& otherwise = {});

/// Whether the days of any 28 years show all that the phrase does.
bool follows_calendar_cycle(const Phrase& phrase);

}  // namespace cronlint::phrase
