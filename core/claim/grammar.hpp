#pragma once

#include "core/claim/claim.hpp"
#include "core/claim/cursor.hpp"

namespace cronlint::claim {

/// Reads parts, such as a rate, a time or some weekdays, and the links between them, for as long as
/// they go on. The cursor ends after the last part; with none, it stays.
std::optional<Claim> read_claim(Cursor& words);

// The parts. One that fails leaves the claim as it was, and the cursor anywhere.
bool read_rate(Cursor& words, Claim& claim);
bool read_window(Cursor& words, Claim& claim);
bool read_times(Cursor& words, Claim& claim);
bool read_minutes_past(Cursor& words, Claim& claim);
bool read_numbered(Cursor& words, Claim& claim);
bool read_weekdays(Cursor& words, Claim& claim);
bool read_dates(Cursor& words, Claim& claim);
bool read_months(Cursor& words, Claim& claim);

/// "1, 5 to 7 and 10, 12, 14 ... 20", of numbers, ordinals or months. Empty if there is none.
ValueSet read_list(Cursor& words, Sense sense, Bounds legal);

/// Moves past what stands between two members of a list, if `is_member` holds for what follows.
template <typename Predicate>
bool accept_separator(Cursor& words, Predicate is_member) {
  Cursor ahead = words;
  ahead.accept(",");
  ahead.accept("and & / or");
  ahead.accept("the");
  const bool continues = ahead != words && is_member(ahead);
  words = continues ? ahead : words;
  return continues;
}

inline constexpr WordList range_words = "to through thru till until - –";

}  // namespace cronlint::claim
