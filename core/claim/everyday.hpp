#pragma once

#include "core/claim/settling.hpp"
#include "core/phrase/phrase.hpp"

namespace cronlint::claim {

/// Whether a text is meant as words rather than as the fields of a schedule.
bool is_in_words(std::string_view text);

/// Reads hron, or else everyday English. What that leaves open, such as the minute of "hourly", is
/// as in `like`; without one, it is as in the macros.
Result<phrase::Phrase, phrase::Error> read_phrase(std::string_view text,
                                                  const Timetable* like = nullptr);

/// One line that `read_phrase` reads as exactly these runs, in hron where that can be.
std::optional<std::string> exact_words(const Timetable& timetable);

}  // namespace cronlint::claim
