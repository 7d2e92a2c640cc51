#include "core/claim/grammar.hpp"

namespace cronlint::claim {

namespace {

constexpr WordList after_noon = "pm p.m";
constexpr WordList clock_suffixes = "am a.m pm p.m o'clock oclock";

/// A number alone is a time only where a word such as "at" announces one, and it counts nothing.
bool is_time(const Cursor& words, bool is_announced) {
  if (words.is(Sense::clock)) {
    return is_announced || !contains(words.written(), '.') || words.next().is(clock_suffixes);
  }
  const Cursor next = words.next();
  const bool counts = next.is(Sense::plain) || next.is(Sense::month_name) ||
                      next.is("times x past") || (next.is(Sense::unit) && !next.is("h hrs"));
  return words.is(Sense::number) && (next.is(clock_suffixes) || (is_announced && !counts));
}

std::optional<ClockTime> read_time(Cursor& words, bool is_announced) {
  if (!is_time(words, is_announced)) {
    return std::nullopt;
  }
  const std::string_view written = words.written();
  const bool is_number = words.is(Sense::number);
  const bool is_military = is_number && written.size() >= 3 && is_digit(written.front());
  const int value = words.take();
  const int hours = !is_number ? value / hour : is_military ? value / 100 : value;
  const int minutes = !is_number ? value % hour : is_military ? value % 100 : 0;
  if (hours > 24 || minutes >= hour) {
    return std::nullopt;
  }
  ClockTime time{hours % 24 * hour + minutes, is_number ? !is_military : is_letter(written.front()),
                 hours < 12 && written.front() != '0'};
  if (words.is(clock_suffixes) && !words.is("o'clock oclock")) {
    time.minute =
        hours > 12 ? time.minute : (hours % 12 + (words.is(after_noon) ? 12 : 0)) * hour + minutes;
    time.may_be_after_noon = false;
  }
  const bool has_dots = words.is("a.m p.m");
  words.accept(clock_suffixes);
  if (has_dots) {
    words.accept(".");
  }
  if (hours == 12 && words.is("noon midnight")) {
    time.minute = words.take();
  }
  words.accept("h hrs");
  return time;
}

/// In "9 to 5" and "1-3pm", one end shows which half of the day the other is in.
Window between(ClockTime from, ClockTime to) {
  constexpr int noon = 12 * hour;
  if (to.may_be_after_noon && to.minute < from.minute && from.minute <= noon) {
    to.minute += noon;
  } else if (from.may_be_after_noon && from.is_round && to.is_round && !to.may_be_after_noon &&
             from.minute + noon < to.minute && from.minute < 5 * hour) {
    from.minute += noon;
  }
  return {from.minute, to.minute};
}

}  // namespace

/// "from 9am to 5pm", "between 8 and 18", "9:00-17:00", "starting at 02:00".
bool read_window(Cursor& words, Claim& claim) {
  const bool is_between = words.is("between");
  const bool is_announced = words.accept("from between starting beginning");
  if (is_announced) {
    words.accept("at from");
  }
  const bool ends_in_suffix = words.next().is(range_words) && is_time(words.next().next(), false);
  const auto from = read_time(words, is_announced || ends_in_suffix);
  if (!from) {
    return false;
  }
  Cursor ahead = words;
  ahead.accept(Sense::zone);
  const bool is_range = ahead.accept(range_words) || (is_between && ahead.accept("and"));
  if (const auto to = is_range ? read_time(ahead, is_announced) : std::nullopt) {
    claim.windows.push_back(between(*from, *to));
    words = ahead;
    return true;
  }
  if (is_announced && !is_between) {
    claim.windows.push_back({from->minute});
  }
  return is_announced && !is_between;
}

/// "9:30", "at 8, 12 and 4pm".
bool read_times(Cursor& words, Claim& claim) {
  const bool is_announced = words.previous().is("at @");
  const bool is_hourly =
      std::ranges::any_of(claim.rates, [](Rate rate) { return rate.period < 12 * hour; });
  if (is_announced && is_hourly && is_time(words, true) && !is_time(words, false) &&
      words.is(Sense::number)) {
    const ValueSet minutes = read_list(words, Sense::number, legal_range(FieldKind::minute));
    claim.minutes |= minutes;
    return !minutes.empty();
  }
  const std::size_t before = claim.times.size();
  for (Cursor ahead = words; const auto time = read_time(ahead, is_announced);) {
    claim.times.push_back(*time);
    words = ahead;
    if (!accept_separator(ahead, [&](const Cursor& at) { return is_time(at, is_announced); })) {
      break;
    }
  }
  return claim.times.size() > before;
}

/// ":40", "10 past", "20 minutes after midnight", "half past 3", "on the hour".
bool read_minutes_past(Cursor& words, Claim& claim) {
  const Bounds legal = legal_range(FieldKind::minute);
  if (words.is_unit(hour) && words.previous().is("the") && words.previous().previous().is("on")) {
    words.take();
    claim.minutes.insert(0);
    return true;
  }
  const bool has_colon = words.is(Sense::past_the_hour);
  ValueSet minutes = read_list(words, has_colon ? Sense::past_the_hour : Sense::number, legal);
  if (minutes.empty() && words.is("half quarter")) {
    minutes.insert(words.is("half") ? 30 : 15);
    words.take();
  }
  const bool has_unit = words.accept_unit(1);
  const bool is_past = words.is("past");
  const bool is_before = has_unit && words.is("before to");
  const bool has_preposition =
      (is_before && words.accept("before to")) || words.accept("past after");
  if (minutes.empty() || !(has_colon || has_preposition)) {
    return false;
  }
  Cursor ahead = words;
  if (const auto time = has_preposition ? read_time(ahead, is_past) : std::nullopt) {
    for (const int minute : minutes.values()) {
      claim.times.push_back({(time->minute + (is_before ? day - minute : minute)) % day, false,
                             time->may_be_after_noon});
    }
    words = ahead;
    return true;
  }
  const bool names_hour = words.accept_all({"the", "hour"}) || words.is("every each");
  if (is_before || !(has_colon || is_past || names_hour)) {
    return false;
  }
  claim.minutes |= minutes;
  return true;
}

/// "minutes 0 and 45", "during hours 1 to 3", "day 1", "in 2027".
bool read_numbered(Cursor& words, Claim& claim) {
  if (words.previous().is("in") && words.is(Sense::number)) {
    const ValueSet years = read_list(words, Sense::number, legal_range(FieldKind::year));
    claim.years |= years;
    return !years.empty();
  }
  if (!claim.minutes.empty() && words.is("past") && words.next().is("every each")) {
    return words.accept("past");
  }
  words.accept("during past");
  const int unit = words.accept("day-of-month") ? day : words.accept(Sense::unit).value_or(0);
  if (unit != 1 && unit != hour && unit != day) {
    return false;
  }
  const FieldKind kind = unit == 1      ? FieldKind::minute
                         : unit == hour ? FieldKind::hour
                                        : FieldKind::day_of_month;
  const ValueSet values = read_list(words, Sense::number, legal_range(kind));
  (unit == 1 ? claim.minutes : unit == hour ? claim.hours : claim.dates) |= values;
  return !values.empty();
}

}  // namespace cronlint::claim
