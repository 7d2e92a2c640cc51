#include "core/claim/grammar.hpp"

namespace cronlint::claim {

namespace {

bool read_zone(Cursor& words, Claim& claim) {
  if (!words.is(Sense::zone)) {
    return false;
  }
  claim.zones.push_back(words.written());
  words.take();
  return true;
}

bool read_part_of_day(Cursor& words, Claim& claim) {
  claim.is_at_night = claim.is_at_night || words.is("night nights");
  const auto late_hour = words.accept(Sense::part_of_day);
  claim.first_late_hour = late_hour > 0 ? late_hour : claim.first_late_hour;
  return late_hour.has_value();
}

/// "of the month", "but only if that is".
bool read_remark(Cursor& words, Claim& claim) {
  if (claim.has_dates() && words.accept_all({"but", "only", "if", "that", "is"})) {
    claim.narrows_dates = true;
    return true;
  }
  const bool follows_article =
      words.previous().is("the") && (claim.has_days() || !claim.rates.empty());
  if (follows_article && claim.rates.empty() && words.is_unit(month)) {
    claim.rates.push_back({1, month});
  }
  return follows_article &&
         (words.accept_unit(week) || words.accept_unit(month) || words.accept_unit(year));
}

bool read_part(Cursor& words, Claim& claim) {
  // Where two could read the same words, the first has the longer reading.
  constexpr std::array parts{read_dates,        read_rate,        read_weekdays, read_months,
                             read_minutes_past, read_window,      read_times,    read_numbered,
                             read_zone,         read_part_of_day, read_remark};
  if (words.is(Sense::plain) || words.is(Sense::link)) {
    return false;
  }
  return std::ranges::any_of(parts, [&](auto read) {
    Cursor ahead = words;
    const bool is_read = read(ahead, claim);
    words = is_read ? ahead : words;
    return is_read;
  });
}

void move_times_after_noon(Claim& claim) {
  for (ClockTime& time : claim.times) {
    if (time.may_be_after_noon && claim.first_late_hour &&
        time.minute >= *claim.first_late_hour * hour) {
      time.minute += 12 * hour;
    }
  }
}

}  // namespace

std::optional<Claim> read_claim(Cursor& words) {
  Claim claim;
  if (!read_part(words, claim)) {
    return std::nullopt;
  }
  for (Cursor ahead = words;; words = ahead) {
    bool adds = false;
    for (; ahead.is(Sense::link) || (claim.narrows_dates && ahead.is("or")); ahead.take()) {
      adds = adds || ahead.is("and also");
    }
    const auto has_both_days = [&] { return claim.has_dates() && !claim.weekdays.empty(); };
    const bool had_both_days = has_both_days();
    if (!read_part(ahead, claim)) {
      break;
    }
    if (adds && !claim.narrows_dates && !had_both_days && has_both_days()) {
      claim.day_logic = DayLogic::either;
    }
  }
  move_times_after_noon(claim);
  return claim;
}

ValueSet read_list(Cursor& words, Sense sense, Bounds legal) {
  const auto is_in_figures = [](const Cursor& at) { return is_digit(byte_at(at.written(), 0)); };
  // In "the 1st and the third Friday" or "the 1st and the 2nd-to-last day", the list ends early.
  const auto is_member = [&, start = words](const Cursor& at) {
    return at.is(sense) && legal.contains(at.word().value) &&
           is_in_figures(at) == is_in_figures(start) && !at.next().accept_all({"-", "to"});
  };
  ValueSet values;
  for (int before = 0; is_member(words);) {
    const int first = words.take();
    const int step = words.is("...") ? first - before : 1;
    Cursor ahead = words.next();
    ahead.accept("the");
    const bool is_range =
        (words.is(range_words) || words.is("...")) && is_member(ahead) && step > 0;
    values |= cyclic_progression(first, is_range ? ahead.take() : first, std::max(step, 1), legal);
    words = is_range ? ahead : words;
    before = first;
    if (!accept_separator(words, is_member)) {
      break;
    }
  }
  return values;
}

}  // namespace cronlint::claim
