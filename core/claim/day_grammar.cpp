#include <bit>

#include "core/claim/grammar.hpp"

namespace cronlint::claim {

namespace {

constexpr std::uint64_t workdays = 0b0111110;

/// "Monday", "Mon-Fri", "weekends", "business days". Zero if there is none.
std::uint64_t read_weekday_range(Cursor& words) {
  if (words.accept_all({"business working week", "day days"})) {
    return workdays;
  }
  const auto first = static_cast<std::uint64_t>(words.accept(Sense::weekday).value_or(0));
  if (!std::has_single_bit(first) || !words.is(range_words) || !words.next().is(Sense::weekday)) {
    return first;
  }
  words.take();
  const auto last = static_cast<std::uint64_t>(words.take());
  return cyclic_progression(std::countr_zero(first), std::countr_zero(last), 1,
                            legal_range(FieldKind::day_of_week))
      .bits();
}

std::uint64_t read_weekday_list(Cursor& words) {
  std::uint64_t weekdays = read_weekday_range(words);
  while (weekdays != 0 &&
         accept_separator(words, [](const Cursor& at) { return at.is(Sense::weekday); })) {
    weekdays |= read_weekday_range(words);
  }
  return weekdays;
}

/// "last day", "3rd-to-last day": how many days before the last.
std::optional<int> read_day_from_end(Cursor& words) {
  Cursor ahead = words;
  const int nth = ahead.accept(Sense::ordinal).value_or(1);
  if (!Bounds{1, 31}.contains(nth) || (nth > 1 && !ahead.accept_all({"-", "to", "-"})) ||
      !ahead.accept_all({"last", "day"})) {
    return std::nullopt;
  }
  words = ahead;
  return nth - 1;
}

/// "weekday nearest the 15th", "last day", "last weekday", "last Friday".
bool read_moving_day(Cursor& words, SpecialDays& special) {
  const bool is_nearest = words.accept_all({"weekday", "nearest", "the"});
  if (const auto offset = read_day_from_end(words)) {
    (is_nearest ? special.workday_before_last : special.before_last) |= std::uint64_t{1} << *offset;
    return true;
  }
  if (is_nearest) {
    special.nearest_workday |= day_bit(words.accept(Sense::ordinal).value_or(0));
    return special.nearest_workday != 0;
  }
  const std::uint64_t weekdays = words.accept("last") ? read_weekday_range(words) : 0;
  (weekdays == workdays ? special.workday_before_last : special.last_weekday) |=
      weekdays == workdays ? 1 : weekdays;
  return weekdays != 0;
}

/// "1st and 15th", "first day", "second Tuesday", "odd days".
bool read_counted_days(Cursor& words, Claim& found) {
  if (const bool is_odd = words.is("odd"); words.accept_all({"odd even", "days"})) {
    found.dates |= ValueSet::progression(is_odd ? 1 : 2, 31, 2);
    return true;
  }
  const bool is_in_figures = is_digit(byte_at(words.written(), 0));
  const ValueSet numbers = read_list(words, Sense::ordinal, legal_range(FieldKind::day_of_month));
  const std::vector<int> listed = numbers.values();
  if (listed.empty()) {
    return false;
  }
  if (const std::uint64_t weekdays = listed.back() <= 5 ? read_weekday_range(words) : 0;
      weekdays != 0) {
    for (const int nth : listed) {
      found.special.nth_weekday |= weekdays == workdays ? 0 : weekdays << (7 * (nth - 1));
    }
    found.special.nearest_workday |= weekdays == workdays ? day_bit(1) : 0;
    return weekdays != workdays || listed.back() == 1;
  }
  const bool names_day = words.accept_unit(day) || words.accept("day-of-month");
  found.dates |= numbers;
  return names_day || words.is("of") ||
         (is_in_figures && !words.is(Sense::unit) && !words.is(Sense::plain));
}

bool read_one_date(Cursor& words, Claim& claim) {
  for (const bool is_moving : {true, false}) {
    Cursor ahead = words;
    Claim found;
    if (is_moving ? read_moving_day(ahead, found.special) : read_counted_days(ahead, found)) {
      claim += found;
      words = ahead;
      return true;
    }
  }
  return false;
}

}  // namespace

bool read_weekdays(Cursor& words, Claim& claim) {
  const bool is_exception = words.accept("except excluding") || words.accept_all({"but", "not"});
  words.accept(is_exception ? "on" : "every each a");
  words.accept("day-of-week");
  words.accept("from");
  const std::uint64_t weekdays = read_weekday_list(words);
  if (weekdays == 0) {
    return false;
  }
  if (!is_exception) {
    claim.weekdays.push_back(weekdays);
  } else {
    claim.weekdays = {(claim.weekdays.empty() ? whole_week : claim.all_weekdays()) & ~weekdays};
  }
  return true;
}

bool read_dates(Cursor& words, Claim& claim) {
  // "Every 2nd day" is a rate, but "every 2nd day of the month" and "every 1st" are dates.
  if (words.accept("every each") && words.is(Sense::ordinal) && words.word().value > 1) {
    const Cursor noun = words.next();
    if ((noun.is(Sense::unit) || noun.is(Sense::weekday) || noun.is("day-of-month")) &&
        !noun.next().is("of")) {
      return false;
    }
  }
  return read_one_date(words, claim);
}

/// "January to March", "dec 25", "25 December".
bool read_months(Cursor& words, Claim& claim) {
  const Bounds dates = legal_range(FieldKind::day_of_month);
  const auto is_date = [&](const Cursor& at) {
    return at.is(Sense::number) && dates.contains(at.word().value);
  };
  words.accept("every each during");
  std::optional<int> date = is_date(words) ? std::optional{words.take()} : std::nullopt;
  const ValueSet months = read_list(words, Sense::month_name, legal_range(FieldKind::month));
  if (months.empty()) {
    return false;
  }
  if (!date && is_date(words) && !words.next().is("am pm")) {
    date = words.take();
  }
  claim.months |= months;
  claim.dates.insert(date.value_or(-1));
  return true;
}

}  // namespace cronlint::claim
