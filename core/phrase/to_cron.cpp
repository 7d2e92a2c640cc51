#include <algorithm>
#include <bit>

#include <fmt/format.h>

#include "core/phrase/comparison.hpp"
#include "core/phrase/conversion.hpp"
#include "core/phrase/evaluation.hpp"
#include "core/schedule/parse_cron.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::phrase {
namespace {

std::string each_value(const ValueSet& set) {
  std::vector<std::string> values;
  for (const int value : set.values()) {
    values.push_back(std::to_string(value));
  }
  return join(values, ",");
}

/// A short spelling of a field. The day of the month gets no `*/N`, which daemons read differently.
std::string spell_field(const ValueSet& set, FieldKind kind) {
  if (set == all_values(kind)) {
    return "*";
  }
  const std::vector<int> values = set.values();
  const int step = values.size() > 2 ? values[1] - values[0] : 1;
  if (step > 1 && is_time_field(kind) &&
      set == ValueSet::progression(values.front(), values.back(), step)) {
    return set == ValueSet::progression(0, legal_range(kind).max, step)
               ? fmt::format("*/{}", step)
               : fmt::format("{}-{}/{}", values.front(), values.back(), step);
  }
  return to_list(set);
}

ValueSet dates_of(const Target& target) {
  ValueSet dates;
  for (const Bounds range : target.dates) {
    dates |= ValueSet::progression(range.min, range.max);
  }
  return dates;
}

/// A guess at the date fields, which the caller checks against the calendar.
struct DateFields {
  std::string dates = "*";
  std::uint64_t weekdays = Days{}.bits();
  std::string counted_weekday;
  ValueSet months = all_values(FieldKind::month);
  const Phrase& phrase;

  void take(const Target& target) {
    if (target.type == Target::Type::dates) {
      dates = spell_field(dates_of(target), FieldKind::day_of_month);
    } else if (target.type == Target::Type::nth_weekday ||
               target.type == Target::Type::last_weekday) {
      counted_weekday = target.nth > 0 ? fmt::format("{}#{}", target.weekday, target.nth)
                                       : fmt::format("{}L", target.weekday);
    } else if (target.dates.empty()) {
      dates = target.type == Target::Type::last_day ? "L" : "LW";
    } else {
      dates = fmt::format("{}W", target.dates.front().min);
    }
  }

  void operator()(const IntervalRepeat& repeat) { weekdays = repeat.days.value_or(Days{}).bits(); }
  void operator()(const DayRepeat& repeat) { weekdays = repeat.days.bits(); }
  void operator()(const WeekRepeat& repeat) { weekdays = repeat.days.bits(); }
  void operator()(const MonthRepeat& repeat) {
    months = ValueSet::progression(
        1 + (phrase.starting.value_or(Date{}).month - 1) % phrase.interval, 12, phrase.interval);
    take(repeat.target);
  }
  void operator()(const YearRepeat& repeat) {
    months = ValueSet::progression(repeat.month, repeat.month);
    take(repeat.target);
  }
  void operator()(const CalendarDay& day) {
    (*this)(YearRepeat{day.month, {.dates = {{day.day, day.day}}}});
  }

  void operator()(const EverydayRepeat& repeat) {
    dates = spell_field(repeat.days[FieldKind::day_of_month], FieldKind::day_of_month);
    months = repeat.days[FieldKind::month];
    weekdays = repeat.days[FieldKind::day_of_week].bits();
  }
};

std::string spell_weekdays(const Days& days) {
  if (days.group == Days::Group::listed) {
    return each_value(values_of(days.bits()));
  }
  return spell_field(values_of(days.bits()), FieldKind::day_of_week);
}

/// Why hron's own conversion does not take the phrase, or nothing.
std::string_view obstacle(const Phrase& phrase) {
  const auto* interval = std::get_if<IntervalRepeat>(&phrase.repeat);
  const auto* monthly = std::get_if<MonthRepeat>(&phrase.repeat);
  if (!phrase.exceptions.empty() || phrase.until || phrase.starting || !phrase.during.empty()) {
    return "it has an except, until, starting or during clause";
  }
  if (std::holds_alternative<EverydayRepeat>(phrase.repeat)) {
    return "five fields cannot hold its days and times";
  }
  if (interval != nullptr) {
    if (interval->from != 0 || interval->to != 24 * 60 - 1) {
      return "its interval covers only part of the day";
    }
    return (interval->in_hours ? 24 : 60) % phrase.interval != 0
               ? "its interval does not divide the hour or the day evenly"
               : "";
  }
  if (phrase.interval != 1) {
    return "it skips days, weeks, months or years";
  }
  if (std::holds_alternative<YearRepeat>(phrase.repeat) ||
      std::holds_alternative<CalendarDay>(phrase.repeat)) {
    return "it names a date in the year";
  }
  if (monthly != nullptr && monthly->target.type != Target::Type::dates &&
      monthly->target.type != Target::Type::nearest_workday) {
    return "its day depends on the month";
  }
  return phrase.times.size() > 1 ? "it has several times of day" : "";
}

/// "From 09:00 to 17:00" has one run in its last hour, which is all that keeps cron from saying it.
std::string suggest_whole_hours(Phrase phrase) {
  auto* repeat = std::get_if<IntervalRepeat>(&phrase.repeat);
  if (repeat == nullptr || repeat->to == repeat->from) {
    return {};
  }
  const int last = repeat->to--;
  const auto fields = exact_cron(phrase);
  return fields ? fmt::format("'{}' has all its runs but the one at {}", *fields, clock_time(last))
                : "";
}

}  // namespace

Result<std::string, Error> to_cron(const Phrase& phrase) {
  if (const std::string_view reason = obstacle(phrase); !reason.empty()) {
    const auto exact = exact_cron(phrase);
    return Error{.kind = Error::Kind::cron,
                 .message = fmt::format("{}: {}",
                                        exact ? "hron defines no cron form for this phrase"
                                              : "cron cannot say this phrase",
                                        reason),
                 .suggestion = exact ? fmt::format("'{}' runs at the same times", *exact)
                                     : suggest_whole_hours(phrase)};
  }
  if (const auto* repeat = std::get_if<IntervalRepeat>(&phrase.repeat)) {
    return fmt::format("{}*/{} * * {}{}", repeat->in_hours ? "0 " : "", phrase.interval,
                       repeat->in_hours ? "" : "* ", spell_weekdays(repeat->days.value_or(Days{})));
  }
  const std::string time =
      fmt::format("{} {}", phrase.times.front() % 60, phrase.times.front() / 60);
  if (const auto* repeat = std::get_if<MonthRepeat>(&phrase.repeat)) {
    return fmt::format("{} {}{} * *", time, each_value(dates_of(repeat->target)),
                       repeat->target.type == Target::Type::dates ? "" : "W");
  }
  const auto* daily = std::get_if<DayRepeat>(&phrase.repeat);
  return fmt::format(
      "{} * * {}", time,
      spell_weekdays(daily != nullptr ? daily->days : std::get<WeekRepeat>(phrase.repeat).days));
}

std::optional<std::string> exact_cron(const Phrase& phrase) {
  const TimesOfDay times = to_recurrence(phrase, {}).times;
  std::uint64_t minutes = 0;
  ValueSet hours;
  for (std::size_t hour = 0; hour < times.minutes.size(); ++hour) {
    minutes |= times.minutes[hour];
    hours.insert(times.minutes[hour] != 0 ? static_cast<int>(hour) : -1);
  }
  DateFields fields{.phrase = phrase};
  std::visit(fields, phrase.repeat);
  for (const int month : fields.months.values()) {
    if (!phrase.during.empty() && std::ranges::find(phrase.during, month) == phrase.during.end()) {
      fields.months.erase(month);
    }
  }
  for (const auto& exception : phrase.exceptions) {
    if (const int* weekday = std::get_if<int>(&exception)) {
      fields.weekdays &= ~(std::uint64_t{1} << static_cast<unsigned>(*weekday));
    }
  }
  const std::string text =
      fmt::format("{} {} {} {} {}", spell_field(values_of(minutes), FieldKind::minute),
                  spell_field(hours, FieldKind::hour), fields.dates,
                  spell_field(fields.months, FieldKind::month),
                  fields.counted_weekday.empty()
                      ? spell_field(values_of(fields.weekdays), FieldKind::day_of_week)
                      : fields.counted_weekday);
  const auto schedule = parse_cron(text).schedule;
  return schedule && !first_difference(timetable_of(*schedule), phrase, {}) ? std::optional{text}
                                                                            : std::nullopt;
}

}  // namespace cronlint::phrase
