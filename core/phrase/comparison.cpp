#include "core/phrase/comparison.hpp"

#include <algorithm>
#include <bit>
#include <set>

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

/// All that decides the runs of a recurrence in some 24 hours.
struct DayKind {
  /// Bit 0: it runs on the day after the UTC date on which they end; then each day before that.
  unsigned runs_on = 0;
  std::chrono::seconds offset{};
  /// Where the clock changes in them, or in the day before: from which offset, and when.
  std::chrono::seconds offset_before{};
  std::chrono::seconds change{};

  friend auto operator<=>(const DayKind&, const DayKind&) = default;
};

/// Gives the kind of each 24 hours from an instant on.
class DayWalker {
 public:
  DayWalker(const Recurrence& recurrence, const Zone& zone, Instant from)
      : recurrence_(recurrence),
        zone_(zone),
        end_(from),
        period_(zone.period_at(from)),
        date_(date_of(LocalTime{from.time_since_epoch() - std::chrono::days{1}})),
        month_(date_.year, date_.month),
        days_(recurrence.days(month_)) {
    for (int day = 0; day < 3; ++day) {
      take_date();
    }
  }

  DayKind next() {
    constexpr std::chrono::days one_day{1};
    end_ += one_day;
    take_date();
    period_ = end_ > period_.end ? zone_.period_at(end_) : period_;
    if (period_.begin < end_ - 2 * one_day) {
      return {runs_on_, period_.offset};
    }
    return {runs_on_, period_.offset, period_.offset_before, period_.begin - end_};
  }

 private:
  void take_date() {
    runs_on_ = (runs_on_ << 1U | ((days_ & day_bit(date_.day)) != 0 ? 1U : 0U)) & 0b1111U;
    if (++date_.day > month_.length) {
      date_.day = 1;
      month_ = month_.plus(1);
      days_ = recurrence_.days(month_);
    }
  }

  const Recurrence& recurrence_;
  const Zone& zone_;
  Instant end_;
  ZonePeriod period_;
  /// The next to be taken in; its month is `month_`.
  Date date_;
  Month month_;
  DayMask days_;
  unsigned runs_on_ = 0;
};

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
  Recurrence cron = cronlint::to_recurrence(timetable);
  const Recurrence meant = to_recurrence(phrase, fixed_today);
  cron.clock_change = meant.clock_change;
  const Date start = std::max(phrase.starting.value_or(fixed_today), fixed_today);
  const Instant begin = phrase_zone.to_instant(midnight(start));
  const Instant end = phrase_zone.to_instant(
      midnight({std::min(start.year + calendar_cycle_years, last_year), 12, 30}));
  // Days that are alike for both have the same runs, so only the first of each kind is walked.
  DayWalker cron_days(cron, cron_zone, begin);
  DayWalker meant_days(meant, phrase_zone, begin);
  std::set<std::pair<DayKind, DayKind>> walked;
  std::pair<DayKind, DayKind> yesterday;
  for (Instant day = begin; day < end; day += std::chrono::days{1}) {
    const std::pair today{cron_days.next(), meant_days.next()};
    if (std::exchange(yesterday, today) == today || !walked.insert(today).second) {
      continue;
    }
    for (Instant cursor = day - std::chrono::seconds{1}; cursor < day + std::chrono::days{1};) {
      const Instant by_cron = next_run(cron, cron_zone, cursor).value_or(Instant::max());
      const Instant by_phrase = next_run(meant, phrase_zone, cursor).value_or(Instant::max());
      cursor = std::min(by_cron, by_phrase);
      if (by_cron != by_phrase && cursor < end) {
        return Difference{cron_zone.to_local(cursor), by_cron < by_phrase};
      }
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
