#include "core/time/recurrence.hpp"

#include <algorithm>
#include <bit>

namespace cronlint {
namespace {

using std::chrono::days;
using std::chrono::hours;
using std::chrono::seconds;

constexpr int seconds_per_day = 86400;

/// The set bits of a mask from a position on, in either direction; -1 past the last.
int seek_bit(std::uint64_t mask, int from, Direction direction) {
  if (from < 0 || from > 62) {
    return -1;
  }
  const std::uint64_t position = std::uint64_t{1} << static_cast<unsigned>(from);
  if (direction == Direction::forward) {
    mask &= ~(position - 1);
    return mask == 0 ? -1 : std::countr_zero(mask);
  }
  return static_cast<int>(std::bit_width(mask & (position * 2 - 1))) - 1;
}

int stride(Direction direction) {
  return direction == Direction::forward ? 1 : -1;
}

std::optional<int> seek_second_of_day(const TimesOfDay& times, int from, Direction direction) {
  const int restart = direction == Direction::forward ? 0 : 59;
  for (int hour = from / 3600; hour >= 0 && hour < 24; hour += stride(direction)) {
    const std::uint64_t minutes = times.minutes.at(static_cast<std::size_t>(hour));
    int minute = seek_bit(minutes, hour == from / 3600 ? from / 60 % 60 : restart, direction);
    for (; minute >= 0; minute = seek_bit(minutes, minute + stride(direction), direction)) {
      const int start = hour * 60 + minute == from / 60 ? from % 60 : restart;
      if (const int second = seek_bit(times.seconds, start, direction); second >= 0) {
        return hour * 3600 + minute * 60 + second;
      }
    }
  }
  return std::nullopt;
}

bool catches_up(const Recurrence& recurrence, const ZonePeriod& period) {
  return recurrence.clock_change == ClockChange::catch_up &&
         abs(period.offset - period.offset_before) <= hours{3};
}

/// The first or last instant from `low` to `high` at which a clock with this offset shows a run.
std::optional<Instant> find_at_offset(const Recurrence& recurrence, Instant low, Instant high,
                                      seconds offset, Direction direction) {
  const auto found = find_local_run(recurrence, LocalTime{low.time_since_epoch() + offset},
                                    LocalTime{high.time_since_epoch() + offset}, direction);
  return found ? std::optional{Instant{found->time_since_epoch() - offset}} : std::nullopt;
}

/// For `make_up_once`, after a gap.
std::optional<Instant> made_up_run(const Recurrence& recurrence, const ZonePeriod& period) {
  const Instant gap_end = period.begin + (period.offset - period.offset_before) - seconds{1};
  const auto first = find_at_offset(recurrence, period.begin - hours{1}, gap_end,
                                    period.offset_before, Direction::forward);
  return first >= period.begin ? first : std::nullopt;
}

/// The first or last run from `low` to `high`, which both lie in the period.
std::optional<Instant> find_in_period(const Recurrence& recurrence, const ZonePeriod& period,
                                      Instant low, Instant high, Direction direction) {
  const auto find = [&](Instant from, Instant to, seconds offset) {
    return find_at_offset(recurrence, from, to, offset, direction);
  };
  const seconds jump = period.offset - period.offset_before;
  const bool shifts = recurrence.clock_change == ClockChange::shift;
  const bool makes_up = recurrence.clock_change == ClockChange::make_up_once;
  const bool is_caught_up = catches_up(recurrence, period);

  std::optional<Instant> displaced;
  if (jump > seconds{0}) {
    const Instant gap_end = period.begin + jump - seconds{1};
    if (shifts) {
      displaced = find(low, std::min(high, gap_end), period.offset_before);
    } else if (is_caught_up && low == period.begin && find(low, gap_end, period.offset_before)) {
      displaced = period.begin;
    } else if (const auto run = makes_up ? made_up_run(recurrence, period) : std::nullopt;
               run >= low && run <= high) {
      displaced = run;
    }
  } else if (shifts || is_caught_up) {
    low = std::max(low, period.begin - jump);
  }
  if (recurrence.clock_change == ClockChange::skip_and_take_later) {
    high = std::min(
        high, period.end - seconds{1} - std::max(seconds{0}, period.offset - period.offset_after));
  }
  auto regular = find(low, high, period.offset);
  while (makes_up && regular && *regular < period.begin - jump &&
         !find(*regular, *regular, period.offset_before)) {
    regular = direction == Direction::forward ? find(*regular + seconds{1}, high, period.offset)
                                              : find(low, *regular - seconds{1}, period.offset);
  }
  if (!regular || !displaced) {
    return regular ? regular : displaced;
  }
  return direction == Direction::forward ? std::min(regular, displaced)
                                         : std::max(regular, displaced);
}

std::optional<Instant> find_run(const Recurrence& recurrence, const Zone& zone, Instant low,
                                Instant high, Direction direction) {
  low = std::max(low, Instant{days{day_number({first_year, 1, 1}) - 1}});
  high = std::min(high, Instant{days{day_number({last_year + 1, 1, 1}) + 1}});
  while (low <= high) {
    const ZonePeriod period = zone.period_at(direction == Direction::forward ? low : high);
    if (const auto found = find_in_period(recurrence, period, std::max(low, period.begin),
                                          std::min(high, period.end - seconds{1}), direction)) {
      return found;
    }
    if (direction == Direction::forward) {
      low = period.end;
    } else {
      high = period.begin - seconds{1};
    }
  }
  return std::nullopt;
}

}  // namespace

void TimesOfDay::add(int minute_of_day) {
  minutes.at(static_cast<std::size_t>(minute_of_day / 60)) |=
      std::uint64_t{1} << static_cast<unsigned>(minute_of_day % 60);
}

bool TimesOfDay::has(int minute_of_day) const {
  return (minutes.at(static_cast<std::size_t>(minute_of_day / 60)) >>
              static_cast<unsigned>(minute_of_day % 60) &
          1U) != 0;
}

bool TimesOfDay::empty() const {
  return seconds == 0 || std::ranges::all_of(minutes, [](std::uint64_t bits) { return bits == 0; });
}

std::optional<LocalTime> find_local_run(const Recurrence& recurrence, LocalTime low, LocalTime high,
                                        Direction direction) {
  low = std::max(low, midnight({first_year, 1, 1}));
  high = std::min(high, midnight({last_year + 1, 1, 1}) - seconds{1});
  if (low > high || recurrence.times.empty()) {
    return std::nullopt;
  }
  const bool forward = direction == Direction::forward;
  const LocalTime start = forward ? low : high;
  const Date start_date = date_of(start);
  const Date stop_date = date_of(forward ? high : low);
  const int months =
      std::abs((stop_date.year - start_date.year) * 12 + stop_date.month - start_date.month);
  const int day_start = forward ? 0 : seconds_per_day - 1;

  Month month(start_date.year, start_date.month);
  int first_day = start_date.day;
  for (int passed = 0; passed <= months; ++passed) {
    const DayMask mask = recurrence.days(month);
    for (int day = seek_bit(mask, first_day, direction); day > 0;
         day = seek_bit(mask, day + stride(direction), direction)) {
      const Date date{month.year, month.month, day};
      const int from =
          date == start_date ? static_cast<int>((start - midnight(date)).count()) : day_start;
      if (const auto second = seek_second_of_day(recurrence.times, from, direction)) {
        const LocalTime found = midnight(date) + seconds{*second};
        return found >= low && found <= high ? std::optional{found} : std::nullopt;
      }
    }
    month = month.plus(stride(direction));
    first_day = forward ? 1 : 31;
  }
  return std::nullopt;
}

std::optional<Instant> next_run(const Recurrence& recurrence, const Zone& zone, Instant after) {
  return find_run(recurrence, zone, after + seconds{1}, Instant::max(), Direction::forward);
}

std::optional<Instant> previous_run(const Recurrence& recurrence, const Zone& zone,
                                    Instant before) {
  return find_run(recurrence, zone, Instant::min(), before - seconds{1}, Direction::backward);
}

bool runs_at(const Recurrence& recurrence, const Zone& zone, Instant instant) {
  return find_run(recurrence, zone, instant, instant, Direction::forward).has_value();
}

int starts_at(const Recurrence& recurrence, const Zone& zone, Instant run) {
  const ZonePeriod period = zone.period_at(run);
  if (run != period.begin || !catches_up(recurrence, period)) {
    return 1;
  }
  const LocalTime last = zone.to_local(run);
  LocalTime from = std::min(last, last - (period.offset - period.offset_before));
  int starts = 0;
  for (; const auto due = find_local_run(recurrence, from, last, Direction::forward); ++starts) {
    from = *due + seconds{1};
  }
  return starts;
}

Runs::Runs(Recurrence recurrence, Zone zone, Instant from, std::optional<Instant> limit,
           Direction direction)
    : recurrence_(std::move(recurrence)),
      zone_(std::move(zone)),
      current_(from),
      limit_(limit),
      direction_(direction) {}

void Runs::advance() {
  if (starts_left_ > 0) {
    --starts_left_;
    return;
  }
  const auto found = direction_ == Direction::forward
                         ? find_run(recurrence_, zone_, current_ + seconds{1},
                                    limit_.value_or(Instant::max()), direction_)
                         : find_run(recurrence_, zone_, limit_.value_or(Instant::min()),
                                    current_ - seconds{1}, direction_);
  finished_ = !found;
  current_ = found.value_or(current_);
  starts_left_ = found ? starts_at(recurrence_, zone_, *found) - 1 : 0;
}

}  // namespace cronlint
