#include "core/schedule/english.hpp"

#include <bit>
#include <utility>

#include <fmt/format.h>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

using Words = std::vector<std::string>;

/// The stretches of consecutive values. One shorter than `shortest` is split into single values.
std::vector<Bounds> stretches(const ValueSet& set, int shortest) {
  std::vector<Bounds> found;
  for (const int value : set.values()) {
    if (!found.empty() && value <= found.back().max) {
      continue;
    }
    int last = value;
    while (set.contains(last + 1)) {
      ++last;
    }
    found.push_back({value, last - value + 1 >= shortest ? last : value});
  }
  return found;
}

/// The distance between neighbours, if it is always the same; else zero.
int common_step(const std::vector<int>& values) {
  const int step = values.size() > 1 ? values[1] - values[0] : 0;
  const auto is_uneven = [&](int early, int late) { return late - early != step; };
  return std::ranges::adjacent_find(values, is_uneven) == values.end() ? step : 0;
}

/// "1", "3 to 5"; a long row of steps is "0, 7, 14 ... 56".
template <typename Name>
Words name_stretches(const ValueSet& set, Name name) {
  if (const std::vector<int> values = set.values(); values.size() > 7 && common_step(values) > 1) {
    return {fmt::format("{}, {}, {} ... {}", name(values[0]), name(values[1]), name(values[2]),
                        name(values.back()))};
  }
  Words words;
  for (const Bounds stretch : stretches(set, 3)) {
    words.push_back(stretch.size() == 1
                        ? std::string(name(stretch.min))
                        : fmt::format("{} to {}", name(stretch.min), name(stretch.max)));
  }
  return words;
}

/// N, if the values are 0, N, 2N and so on and go round the field evenly.
int even_interval(const ValueSet& set, FieldKind kind) {
  const int size = legal_range(kind).size();
  const int count = set.size();
  return count > 1 && size % count == 0 && set == ValueSet::progression(0, size - 1, size / count)
             ? size / count
             : 0;
}

std::string every(int interval, FieldKind kind) {
  return interval == 1 ? fmt::format("every {}", to_string(kind))
                       : fmt::format("every {} {}s", interval, to_string(kind));
}

/// "minutes 0 and 45".
std::string numbered(const ValueSet& set, FieldKind kind) {
  return fmt::format("{}{} {}", to_string(kind), set.size() == 1 ? "" : "s",
                     describe_values(set, kind));
}

std::string list_clock_times(const Timetable& timetable) {
  const std::vector<int> seconds = timetable[FieldKind::second].values();
  Words times;
  for (const int hour : timetable[FieldKind::hour].values()) {
    for (const int minute : timetable[FieldKind::minute].values()) {
      for (const int second : seconds) {
        times.push_back(clock_time(hour * 60 + minute) +
                        (seconds.back() == 0 ? "" : fmt::format(":{:02}", second)));
      }
    }
  }
  return "at " + english_list(times);
}

/// "every 15 minutes from 09:00 to 11:45 and from 14:00 to 17:45", if a few such windows hold all
/// of the times.
std::optional<std::string> describe_windows(const std::vector<int>& times) {
  constexpr std::size_t most_windows = 3;
  const int step = times[1] - times[0];
  Words windows;
  for (auto first = times.begin(); first != times.end() && windows.size() <= most_windows;) {
    const auto last =
        std::min(std::adjacent_find(first, times.end(),
                                    [&](int early, int late) { return late - early != step; }),
                 times.end() - 1);
    if (last == first) {
      return std::nullopt;
    }
    windows.push_back(fmt::format("from {} to {}", clock_time(*first), clock_time(*last)));
    first = last + 1;
  }
  if (windows.size() > most_windows) {
    return std::nullopt;
  }
  return fmt::format(
      "{} {}", step % 60 == 0 ? every(step / 60, FieldKind::hour) : every(step, FieldKind::minute),
      english_list(windows));
}

std::string describe_minutes(const Timetable& timetable) {
  const ValueSet& minutes = timetable[FieldKind::minute];
  const ValueSet& hours = timetable[FieldKind::hour];
  const bool all_hours = timetable.is_full(FieldKind::hour);
  const int minute_interval = even_interval(minutes, FieldKind::minute);
  const int hour_interval = even_interval(hours, FieldKind::hour);
  if (minute_interval != 0 && all_hours) {
    return every(minute_interval, FieldKind::minute);
  }
  if (minutes.bits() == 1 && all_hours) {
    return "every hour, on the hour";
  }
  if (minutes.size() == 1 && hour_interval > 1) {
    return fmt::format("{} from {}", every(hour_interval, FieldKind::hour),
                       clock_time(minutes.values().front()));
  }
  // A few minutes of every hour are plainer as a list.
  const bool is_hourly_list = all_hours && minutes.size() <= 4;
  const std::vector<int> times = minutes_of_day(timetable);
  if (const auto windows =
          is_hourly_list || times.size() < 2 ? std::nullopt : describe_windows(times)) {
    return *windows;
  }
  if (minute_interval != 0) {
    return fmt::format("{} during {}", every(minute_interval, FieldKind::minute),
                       numbered(hours, FieldKind::hour));
  }
  return fmt::format("at {} of {}", numbered(minutes, FieldKind::minute),
                     all_hours ? "every hour" : numbered(hours, FieldKind::hour));
}

template <typename Describe>
void add_for_bits(Words& words, std::uint64_t bits, Describe describe_bit) {
  for (; bits != 0; bits &= bits - 1) {
    words.push_back(describe_bit(std::countr_zero(bits)));
  }
}

std::string day_before_last(int offset) {
  return offset == 0 ? "the last day" : fmt::format("the {}-to-last day", ordinal(offset + 1));
}

/// "the 1st and 15th", "the last day".
std::string month_days(const Timetable& timetable) {
  const ValueSet& dates = timetable[FieldKind::day_of_month];
  Words words = name_stretches(dates, ordinal);
  if (dates == ValueSet::progression(1, 31, 2) || dates == ValueSet::progression(2, 31, 2)) {
    words = {dates.contains(1) ? "odd days" : "even days"};
  }
  if (!words.empty()) {
    words.front().insert(0, "the ");
  }
  add_for_bits(words, timetable.special.nearest_workday,
               [](int day) { return "the weekday nearest the " + ordinal(day); });
  add_for_bits(words, timetable.special.before_last, day_before_last);
  add_for_bits(words, timetable.special.workday_before_last, [](int offset) {
    return offset == 0 ? "the last weekday" : "the weekday nearest " + day_before_last(offset);
  });
  return english_list(words);
}

/// "the third Friday".
Words counted_weekdays(const SpecialDays& special) {
  Words words;
  add_for_bits(words, special.nth_weekday, [](int bit) {
    return fmt::format("the {} {}", ordinal_words.at(static_cast<std::size_t>(bit / 7)),
                       weekday_name(bit));
  });
  add_for_bits(words, special.last_weekday,
               [](int weekday) { return fmt::format("the last {}", weekday_name(weekday)); });
  return words;
}

/// The week is told from Monday, unless Sunday begins a stretch.
Words weekday_words(ValueSet weekdays) {
  if (weekdays.contains(0) && (weekdays.contains(6) || !weekdays.contains(1))) {
    weekdays.erase(0);
    weekdays.insert(7);
  }
  return name_stretches(weekdays, weekday_name);
}

/// Drops the dates that none of its months has, and then the months in which it never runs.
void drop_impossible_days(Timetable& timetable) {
  constexpr int leap_year = 2000;
  ValueSet& dates = timetable[FieldKind::day_of_month];
  const bool only_dates =
      timetable.day_logic == DayLogic::both && !timetable.special.has_month_days();
  DayMask possible = 0;
  for (const int month : timetable[FieldKind::month].values()) {
    const DayMask existing = Month(leap_year, month).all_days() & dates.bits();
    possible |= existing;
    if (existing == 0 && only_dates && !timetable.is_full(FieldKind::month)) {
      timetable[FieldKind::month].erase(month);
    }
  }
  dates = timetable.is_full(FieldKind::day_of_month) ? dates : values_of(possible);
}

/// A Sunday among the 1st to 7th is the first Sunday.
void count_weekdays(Timetable& timetable) {
  for (int week = 0; week < 4 && timetable.day_logic == DayLogic::both && !timetable.special.any();
       ++week) {
    if (timetable[FieldKind::day_of_month] == ValueSet::progression(7 * week + 1, 7 * week + 7) &&
        timetable[FieldKind::day_of_week].size() == 1) {
      timetable.special.nth_weekday = std::exchange(timetable[FieldKind::day_of_week], {}).bits()
                                      << (7 * week);
      timetable[FieldKind::day_of_month] = all_values(FieldKind::day_of_month);
    }
  }
}

std::string describe_days_and_months(Timetable timetable) {
  drop_impossible_days(timetable);
  count_weekdays(timetable);
  const bool all_months = timetable.is_full(FieldKind::month);
  const std::string months =
      all_months ? "every month" : describe_values(timetable[FieldKind::month], FieldKind::month);
  const std::string in_months = all_months ? "" : " in " + months;
  const bool all_dates = timetable.is_full(FieldKind::day_of_month);
  const bool all_weekdays = timetable.is_full(FieldKind::day_of_week);
  const bool either = timetable.day_logic == DayLogic::either;
  if (either ? all_dates || all_weekdays : all_dates && all_weekdays) {
    return "every day" + in_months;
  }
  const std::string dates = all_dates ? "" : month_days(timetable);
  const Words weekdays = all_weekdays ? Words{} : weekday_words(timetable[FieldKind::day_of_week]);
  Words counted = all_weekdays ? Words{} : counted_weekdays(timetable.special);
  if (!either && !dates.empty() && !all_weekdays) {
    counted.insert(counted.begin(), weekdays.begin(), weekdays.end());
    return fmt::format("on {} of {}, but only if that is {}{}", dates, months,
                       weekdays.empty() ? "" : "a ", english_list(counted, "or"));
  }
  Words clauses;
  if (!dates.empty()) {
    counted.insert(counted.begin(), dates);
  }
  if (!counted.empty()) {
    clauses.push_back(fmt::format("on {} of {}", english_list(counted), months));
  }
  if (!weekdays.empty()) {
    const bool one_stretch = weekdays.size() == 1 && timetable[FieldKind::day_of_week].size() > 1;
    clauses.push_back(fmt::format("{}{}{}", one_stretch && clauses.empty() ? "" : "every ",
                                  english_list(weekdays), in_months));
  }
  return join(clauses, ", and also ");
}

}  // namespace

std::string english_list(const std::vector<std::string>& parts, std::string_view conjunction) {
  if (parts.size() < 2) {
    return parts.empty() ? "" : parts.front();
  }
  return fmt::format("{} {} {}", join({parts.begin(), parts.end() - 1}, ", "), conjunction,
                     parts.back());
}

std::string describe_values(const ValueSet& values, FieldKind kind) {
  if (kind == FieldKind::month) {
    return english_list(name_stretches(values, month_name));
  }
  if (kind == FieldKind::day_of_week) {
    return english_list(weekday_words(values));
  }
  return english_list(name_stretches(values, [](int value) { return std::to_string(value); }));
}

std::string describe_times(const Timetable& timetable) {
  if (!timetable.has_times()) {
    return "never";
  }
  const ValueSet& seconds = timetable[FieldKind::second];
  const int minutes_a_day = timetable[FieldKind::minute].size() * timetable[FieldKind::hour].size();
  if (minutes_a_day * seconds.size() <= 6) {
    return list_clock_times(timetable);
  }
  if (seconds.bits() == 1) {
    return describe_minutes(timetable);
  }
  const int interval = even_interval(seconds, FieldKind::second);
  const std::string within_minute = interval != 0 ? every(interval, FieldKind::second)
                                                  : "at " + numbered(seconds, FieldKind::second);
  if (timetable.is_full(FieldKind::minute)) {
    return fmt::format("{}{}{}", within_minute, interval != 0 ? "" : " of every minute",
                       timetable.is_full(FieldKind::hour)
                           ? ""
                           : " during " + numbered(timetable[FieldKind::hour], FieldKind::hour));
  }
  return fmt::format("{} {} {} of {}", within_minute, interval != 0 ? "during" : "of",
                     numbered(timetable[FieldKind::minute], FieldKind::minute),
                     timetable.is_full(FieldKind::hour)
                         ? "every hour"
                         : numbered(timetable[FieldKind::hour], FieldKind::hour));
}

std::string describe_days(const Timetable& timetable) {
  if (!timetable.has_days_from(first_year)) {
    return "never";
  }
  return describe_days_and_months(timetable) +
         (timetable.is_full(FieldKind::year)
              ? ""
              : ", in " + describe_values(timetable[FieldKind::year], FieldKind::year));
}

std::string describe(const Timetable& timetable) {
  std::string times = describe_times(timetable);
  const std::string days = describe_days(timetable);
  if (times == "never" || days == "never") {
    return "never";
  }
  if (days == "every day" && contains(times, "every")) {
    return times;
  }
  return fmt::format("{}, {}", times, days);
}

std::string_view field_name(FieldKind kind) {
  return kind == FieldKind::day_of_month  ? "day of month"
         : kind == FieldKind::day_of_week ? "day of week"
                                          : to_string(kind);
}

}  // namespace cronlint
