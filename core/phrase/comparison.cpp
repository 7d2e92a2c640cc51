#include "core/phrase/comparison.hpp"

#include <algorithm>
#include <bit>

#include <fmt/core.h>
#include <fmt/format.h>

#include "core/phrase/evaluation.hpp"

namespace cronlint::phrase {
namespace {

/// Any year will do to settle what "until dec 31" means, so long as it is always the same.
constexpr Date fixed_today{2026, 1, 1};

/// The first second of the day at which just one of the two runs.
std::optional<Difference> first_time_difference(const TimesOfDay& cron, const TimesOfDay& phrase) {
  for (int minute = 0; minute < 24 * 60 && cron != phrase; ++minute) {
    const std::uint64_t cron_seconds = cron.has(minute) ? cron.seconds : 0;
    const std::uint64_t differing = cron_seconds ^ (phrase.has(minute) ? phrase.seconds : 0);
    if (differing != 0) {
      const int second = std::countr_zero(differing);
      return Difference{LocalTime{std::chrono::seconds{minute * 60 + second}},
                        (cron_seconds >> static_cast<unsigned>(second) & 1U) != 0};
    }
  }
  return std::nullopt;
}

std::optional<Difference> find_difference(const Recurrence& cron, const Recurrence& phrase,
                                          Date from, int end_year) {
  const bool same_times = cron.times == phrase.times;
  DayMask wanted = ~(day_bit(from.day) - 1);
  for (Month month(from.year, from.month); month.year <= end_year;
       month = month.plus(1), wanted = ~DayMask{0}) {
    const DayMask cron_days = cron.times.empty() ? 0 : cron.days(month);
    const DayMask phrase_days = phrase.times.empty() ? 0 : phrase.days(month);
    const DayMask differing =
        (same_times ? cron_days ^ phrase_days : cron_days | phrase_days) & wanted;
    if (differing == 0) {
      continue;
    }
    const int day = std::countr_zero(differing);
    auto difference =
        first_time_difference((cron_days & day_bit(day)) != 0 ? cron.times : TimesOfDay{},
                              (phrase_days & day_bit(day)) != 0 ? phrase.times : TimesOfDay{});
    if (difference) {
      difference->time += midnight({month.year, month.month, day}).time_since_epoch();
    }
    return difference;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Difference> first_difference(const Timetable& timetable, const Phrase& phrase,
                                           Date today) {
  const Recurrence cron = cronlint::to_recurrence(timetable);
  const Date start = std::max(phrase.starting.value_or(Date{}), Date{});
  const bool cyclic = follows_calendar_cycle(phrase) && timetable.is_full(FieldKind::year);
  const auto earliest = find_difference(cron, to_recurrence(phrase, start), start,
                                        cyclic ? first_year + calendar_cycle_years : last_year);
  const auto coming = earliest ? find_difference(cron, to_recurrence(phrase, today),
                                                 std::max(start, today), last_year)
                               : std::nullopt;
  return coming ? coming : earliest;
}

std::optional<Difference> first_difference(const Timetable& timetable, const Zone& cron_zone,
                                           const Phrase& phrase, const Zone& phrase_zone) {
  // Jobs this frequent meet every kind of day and, but for those that run each few minutes, a clock
  // change.
  constexpr int most_runs = 20'000;
  Recurrence cron = cronlint::to_recurrence(timetable);
  const Recurrence meant = to_recurrence(phrase, fixed_today);
  cron.clock_change = meant.clock_change;
  const Date start = std::max(phrase.starting.value_or(fixed_today), fixed_today);
  const Instant end = phrase_zone.to_instant(
      midnight({std::min(start.year + calendar_cycle_years, last_year), 12, 30}));
  Instant cursor = phrase_zone.to_instant(midnight(start)) - std::chrono::seconds{1};
  for (int count = 0; count < most_runs && cursor < end; ++count) {
    const Instant by_cron = next_run(cron, cron_zone, cursor).value_or(Instant::max());
    const Instant by_phrase = next_run(meant, phrase_zone, cursor).value_or(Instant::max());
    cursor = std::min(by_cron, by_phrase);
    if (by_cron != by_phrase && cursor < end) {
      return Difference{cron_zone.to_local(cursor), by_cron < by_phrase};
    }
  }
  return std::nullopt;
}

std::string describe_moment(LocalTime time) {
  const Date date = date_of(time);
  const auto second = static_cast<int>((time - midnight(date)).count());
  return fmt::format("{} {} at {}{}", weekday_name(weekday_of(date)), cronlint::to_string(date),
                     clock_time(second / 60),
                     second % 60 == 0 ? "" : fmt::format(":{:02}", second % 60));
}

}  // namespace cronlint::phrase
