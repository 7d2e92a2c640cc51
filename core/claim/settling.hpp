#pragma once

#include "core/claim/claim.hpp"
#include "core/phrase/phrase.hpp"

namespace cronlint::claim {

/// Settles what a claim leaves open as `like` has it. `words` are how it was written. An error says
/// why it is too vague.
Result<phrase::Phrase, phrase::Error> settle(const Claim& claim, const Timetable& like,
                                             std::string_view words);

/// A phrase of more than this is no help to a reader, and is neither printed nor inserted.
inline constexpr std::size_t longest_phrase = 80;

}  // namespace cronlint::claim
