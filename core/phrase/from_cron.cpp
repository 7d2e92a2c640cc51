#include <algorithm>
#include <bit>

#include "core/phrase/comparison.hpp"
#include "core/phrase/conversion.hpp"
#include "core/schedule/parse_cron.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::phrase {
namespace {

Error cannot_say(std::string_view reason) {
  return {Error::Kind::cron, "a phrase cannot say this schedule: " + std::string(reason)};
}

Days to_days(std::vector<int> weekdays) {
  Days days{Days::Group::listed, std::move(weekdays)};
  for (const Days::Group group : {Days::Group::day, Days::Group::weekday, Days::Group::weekend}) {
    if (Days{group}.bits() == days.bits()) {
      return {group};
    }
  }
  return days;
}

/// The one `L`, `W` or `#` item, if the day fields hold nothing else.
std::optional<Target> special_target(const Timetable& timetable) {
  const SpecialDays& special = timetable.special;
  const int count = std::popcount(special.before_last) +
                    std::popcount(special.workday_before_last) +
                    std::popcount(special.nearest_workday) + std::popcount(special.last_weekday) +
                    std::popcount(special.nth_weekday);
  if (count != 1 ||
      !timetable[special.has_weekdays() ? FieldKind::day_of_week : FieldKind::day_of_month]
           .empty() ||
      (special.before_last | special.workday_before_last) > 1) {
    return std::nullopt;
  }
  const int bit =
      std::countr_zero(special.nearest_workday | special.last_weekday | special.nth_weekday);
  if (special.nearest_workday != 0) {
    return Target{Target::Type::nearest_workday, {{bit, bit}}};
  }
  if (special.has_weekdays()) {
    return special.last_weekday != 0
               ? Target{.type = Target::Type::last_weekday, .weekday = bit}
               : Target{.type = Target::Type::nth_weekday, .weekday = bit % 7, .nth = bit / 7 + 1};
  }
  return Target{special.before_last != 0 ? Target::Type::last_day : Target::Type::last_workday};
}

/// Turns a day repeat whose times are evenly spaced into an interval.
void prefer_interval(Phrase& phrase, int step) {
  constexpr int day = 24 * 60;
  const std::vector<int>& times = phrase.times;
  const auto* daily = std::get_if<DayRepeat>(&phrase.repeat);
  if (daily == nullptr || step <= 0 || std::ranges::adjacent_find(times, [&](int early, int late) {
                                         return late - early != step;
                                       }) != times.end()) {
    return;
  }
  const bool all_day = times.front() < step && times.back() + step >= day;
  IntervalRepeat repeat{step % 60 == 0, times.front(), all_day ? day - 1 : times.back()};
  if (daily->days.group != Days::Group::day) {
    repeat.days = daily->days;
  }
  phrase.interval = repeat.in_hours ? step / 60 : step;
  phrase.repeat = repeat;
  phrase.times.clear();
}

/// The values in the order written, with a 7 where it stands. Ranges stay whole if `keep_ranges`.
std::vector<Bounds> written_order(const Field& field, bool keep_ranges) {
  std::vector<Bounds> list;
  for (const Item& item : field.items) {
    std::vector<int> values = select(item, field.kind).values.values();
    if (keep_ranges && item.as<Range>() != nullptr) {
      list.push_back({values.front(), values.back()});
      continue;
    }
    if (item.range() != nullptr && item.range()->first.number > 0 && values.front() == 0) {
      std::ranges::rotate(values, values.begin() + 1);
    }
    for (const int value : values) {
      if (std::ranges::find(list, Bounds{value, value}) == list.end()) {
        list.push_back({value, value});
      }
    }
  }
  return list;
}

void follow_written_days(const Schedule& schedule, Phrase& phrase) {
  if (auto* monthly = std::get_if<MonthRepeat>(&phrase.repeat);
      monthly != nullptr && monthly->target.type == Target::Type::dates) {
    monthly->target.dates = written_order(schedule[FieldKind::day_of_month], true);
  } else if (auto* daily = std::get_if<DayRepeat>(&phrase.repeat);
             daily != nullptr && daily->days.group == Days::Group::listed) {
    std::ranges::transform(written_order(schedule[FieldKind::day_of_week], false),
                           daily->days.listed.begin(), &Bounds::min);
  }
}

/// hron turns a stepped minute over a range of hours into one interval, whatever that does to the
/// times.
bool follow_written_step(const Schedule& schedule, Phrase& phrase) {
  const std::vector<Item>& minutes = schedule[FieldKind::minute].items;
  const std::vector<Item>& hours = schedule[FieldKind::hour].items;
  const auto* step = minutes.size() == 1 ? minutes.front().as<Step>() : nullptr;
  const auto* range = hours.size() == 1 ? hours.front().as<Range>() : nullptr;
  if (step == nullptr || range == nullptr || step->size.number >= 60 ||
      !std::holds_alternative<DayRepeat>(phrase.repeat)) {
    return false;
  }
  const int last_minute =
      step->range.last.number == 59 && range->last.number != 23 ? 0 : step->range.last.number;
  const int from = phrase.times.front();
  phrase.times = {from};
  prefer_interval(phrase, step->size.number);
  std::get<IntervalRepeat>(phrase.repeat).to =
      std::max(from, range->last.number * 60 + last_minute);
  return true;
}

}  // namespace

void shorten_times(Phrase& phrase) {
  if (phrase.times.size() > 2) {
    prefer_interval(phrase, phrase.times[1] - phrase.times[0]);
  }
}

Result<Phrase, Error> to_listed_phrase(const Timetable& timetable) {
  if (timetable[FieldKind::second].bits() != 1 || !timetable.is_full(FieldKind::year)) {
    return cannot_say("it has seconds or years");
  }
  if (!timetable.has_times() || timetable[FieldKind::month].empty()) {
    return cannot_say("it never runs");
  }
  Phrase phrase{.repeat = DayRepeat{}, .times = minutes_of_day(timetable)};
  if (!timetable.is_full(FieldKind::month)) {
    phrase.during = timetable[FieldKind::month].values();
  }
  const bool all_dates = timetable.is_full(FieldKind::day_of_month);
  const bool all_weekdays = timetable.is_full(FieldKind::day_of_week);
  if (timetable.day_logic == DayLogic::either ? all_dates || all_weekdays
                                              : all_dates && all_weekdays) {
    return phrase;
  }
  if (!all_dates && !all_weekdays) {
    return cannot_say("it restricts both the day of the month and the day of the week");
  }
  const ValueSet& days = timetable[all_dates ? FieldKind::day_of_week : FieldKind::day_of_month];
  if (timetable.special.any() || days.empty()) {
    const auto target = special_target(timetable);
    if (!target) {
      return cannot_say("it has 'L', 'W' or '#' in a list, or an offset from 'L'");
    }
    phrase.repeat = MonthRepeat{*target};
  } else if (all_dates) {
    phrase.repeat = DayRepeat{to_days(days.values())};
  } else {
    Target target;
    for (const int day : days.values()) {
      if (days.contains(day - 1)) {
        target.dates.back().max = day;
      } else {
        target.dates.push_back({day, day});
      }
    }
    phrase.repeat = MonthRepeat{target};
  }
  return phrase;
}

Result<Phrase, Error> from_cron(std::string_view text) {
  if (is_one_of(trim(text), {"@yearly", "@annually"})) {
    return Phrase{.repeat = YearRepeat{1, {.dates = {{1, 1}}}, true}, .times = {0}};
  }
  const ParsedCron parsed = parse_cron(text);
  if (!parsed.schedule) {
    const Diagnostic& fault =
        *std::ranges::find(parsed.diagnostics, Severity::error, &Diagnostic::severity);
    return Error{Error::Kind::cron, fault.message, fault.span};
  }
  const Schedule& schedule = *parsed.schedule;
  if (schedule.present_fields().size() != 5) {
    return cannot_say("it has more than five fields");
  }
  if (has_random_value(schedule)) {
    return cannot_say("it has a random value");
  }
  auto phrase = to_listed_phrase(timetable_of(schedule));
  if (!phrase) {
    return phrase;
  }
  follow_written_days(schedule, *phrase);
  if (!follow_written_step(schedule, *phrase)) {
    if (phrase->times.size() == 2 &&
        schedule[FieldKind::hour].items.front().as<Step>() != nullptr) {
      prefer_interval(*phrase, phrase->times[1] - phrase->times[0]);
    }
    shorten_times(*phrase);
  }
  return phrase;
}

std::optional<Phrase> exact_phrase(const Timetable& timetable) {
  auto phrase = to_listed_phrase(timetable);
  if (!phrase) {
    return std::nullopt;
  }
  shorten_times(*phrase);
  return first_difference(timetable, *phrase, {}) ? std::nullopt : std::optional{*phrase};
}

}  // namespace cronlint::phrase
