#include "core/phrase/evaluation.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace cronlint::phrase {
namespace {

constexpr int month_index(int year, int month) {
  return year * 12 + month - 1;
}

/// The days from `first` to `last`, either of which may be outside the month.
DayMask day_range(int first, int last) {
  return first > 31 || last < std::max(first, 1)
             ? 0
             : day_bit(std::min(last, 31)) * 2 - day_bit(std::max(first, 1));
}

/// The days that a target picks in a month, counted from that month: "next" and "previous" can step
/// out of it.
std::optional<int> single_day(const Target& target, const Month& month) {
  const int date = target.dates.empty() ? month.length : target.dates.front().min;
  if (date > month.length) {
    return std::nullopt;
  }
  const int weekday = month.weekday_of(date);
  const int past_friday = weekday == 6 ? 1 : (weekday == 0 ? 2 : 0);
  switch (target.type) {
    case Target::Type::last_day:
      return date;
    case Target::Type::last_workday:
    case Target::Type::nearest_workday:
      return month.nearest_workday(date);
    case Target::Type::next_workday:
      return date + (3 - past_friday) % 3;
    case Target::Type::previous_workday:
      return date - past_friday;
    case Target::Type::last_weekday:
      return month.last_weekday(target.weekday);
    case Target::Type::nth_weekday:
    case Target::Type::dates:
      break;
  }
  return month.nth_weekday(target.weekday, target.nth);
}

/// Gives the days of a phrase in any month. Lists are digested once, so a month costs the same for
/// any phrase.
class DayFinder {
 public:
  DayFinder(const Phrase& phrase, Date today) : phrase_(phrase) {
    for (const int month : phrase.during) {
      months_ |= day_bit(month);
    }
    for (const auto& exception : phrase.exceptions) {
      if (const auto* day = std::get_if<CalendarDay>(&exception)) {
        excepted_days_[day->year ? month_index(*day->year, day->month) : -day->month] |=
            day_bit(day->day);
      } else {
        excepted_weekdays_ |= std::uint64_t{1} << static_cast<unsigned>(std::get<int>(exception));
      }
    }
    if (phrase.until) {
      Date last{phrase.until->year.value_or(today.year), phrase.until->month, phrase.until->day};
      while (!phrase.until->year && (last < today || !is_valid(last))) {
        ++last.year;
      }
      last_day_ = day_number(last);
    }
    first_day_ = phrase.starting ? day_number(*phrase.starting) : first_day_;
  }

  DayMask operator()(const Month& month) const {
    DayMask days =
        std::visit([&](const auto& repeat) { return days_of(repeat, month); }, phrase_.repeat);
    for (const int key : {month_index(month.year, month.month), -month.month}) {
      const auto found = excepted_days_.find(key);
      days &= found == excepted_days_.end() ? days : ~found->second;
    }
    const int day_zero = day_number({month.year, month.month, 1}) - 1;
    return days & ~month.days_on(excepted_weekdays_) & month.all_days() &
           day_range(first_day_ - day_zero, last_day_ - day_zero);
  }

 private:
  [[nodiscard]] DayMask during(const Month& month, DayMask days) const {
    return months_ == 0 || (months_ & day_bit(month.month)) != 0 ? days : 0;
  }
  [[nodiscard]] Date anchor() const { return phrase_.starting.value_or(Date{}); }
  [[nodiscard]] bool is_aligned(int distance) const { return distance % phrase_.interval == 0; }

  /// The days in every Nth stretch of `length` days, counted from day number `origin`.
  [[nodiscard]] DayMask aligned_days(const Month& month, int origin, int length) const {
    if (phrase_.interval == 1) {
      return month.all_days();
    }
    const int period = length * phrase_.interval;
    const int phase =
        ((day_number({month.year, month.month, 1}) - origin) % period + period) % period;
    DayMask days = 0;
    for (int first = 1 - phase; first <= month.length; first += period) {
      days |= day_range(first, first + length - 1);
    }
    return days;
  }

  static DayMask target_days(const Target& target, const Month& month, int shift = 0) {
    if (target.type != Target::Type::dates) {
      const auto day = single_day(target, month);
      return day ? day_bit(*day + shift) : 0;
    }
    DayMask days = 0;
    for (const Bounds range : target.dates) {
      days |= day_range(range.min, range.max);
    }
    return days;
  }

  [[nodiscard]] DayMask days_of(const IntervalRepeat& repeat, const Month& month) const {
    return during(month, repeat.days ? month.days_on(repeat.days->bits()) : month.all_days());
  }

  [[nodiscard]] DayMask days_of(const DayRepeat& repeat, const Month& month) const {
    return during(month,
                  month.days_on(repeat.days.bits()) & aligned_days(month, day_number(anchor()), 1));
  }

  [[nodiscard]] DayMask days_of(const WeekRepeat& repeat, const Month& month) const {
    const Date start = phrase_.starting.value_or(Date{first_year, 1, 5});
    const int monday = day_number(start) - (weekday_of(start) + 6) % 7;
    return during(month, month.days_on(repeat.days.bits()) & aligned_days(month, monday, 7));
  }

  /// The interval and "during" apply to the month of the target, even where the run moves into its
  /// neighbour.
  [[nodiscard]] DayMask days_of(const MonthRepeat& repeat, const Month& month) const {
    const auto from = [&](const Month& source, int shift) {
      const bool aligned = is_aligned(month_index(source.year, source.month) -
                                      month_index(anchor().year, anchor().month));
      return aligned ? during(source, target_days(repeat.target, source, shift)) : 0;
    };
    DayMask days = from(month, 0);
    if (repeat.target.type == Target::Type::next_workday) {
      days |= from(month.plus(-1), -month.plus(-1).length);
    } else if (repeat.target.type == Target::Type::previous_workday) {
      days |= from(month.plus(1), month.length);
    }
    return days;
  }

  [[nodiscard]] DayMask days_of(const YearRepeat& repeat, const Month& month) const {
    return month.month == repeat.month && is_aligned(month.year - anchor().year)
               ? during(month, target_days(repeat.target, month))
               : 0;
  }

  [[nodiscard]] DayMask days_of(const CalendarDay& day, const Month& month) const {
    return month.month == day.month && month.year == day.year.value_or(month.year)
               ? during(month, day_bit(day.day))
               : 0;
  }

  [[nodiscard]] DayMask days_of(const EverydayRepeat& repeat, const Month& month) const {
    return during(month, repeat.days.days_in(month));
  }

  Phrase phrase_;
  std::uint64_t months_ = 0;
  std::uint64_t excepted_weekdays_ = 0;
  /// By month index; those of every year by the negated month.
  std::map<int, DayMask> excepted_days_;
  int first_day_ = 0;
  int last_day_ = day_number({last_year, 12, 31});
};

}  // namespace

std::uint64_t Days::bits() const {
  constexpr std::array<std::uint64_t, 4> groups{0b1111111, 0b0111110, 0b1000001, 0};
  std::uint64_t weekdays = groups.at(static_cast<std::size_t>(group));
  for (const int weekday : listed) {
    weekdays |= std::uint64_t{1} << static_cast<unsigned>(weekday);
  }
  return weekdays;
}

Recurrence to_recurrence(const Phrase& phrase, Date today) {
  Recurrence recurrence{.days = DayFinder(phrase, today), .clock_change = ClockChange::shift};
  for (const int time : phrase.times) {
    recurrence.times.add(time);
  }
  if (const auto* repeat = std::get_if<IntervalRepeat>(&phrase.repeat)) {
    for (int time = repeat->from; time <= repeat->to;
         time += phrase.interval * (repeat->in_hours ? 60 : 1)) {
      recurrence.times.add(time);
    }
  }
  return recurrence;
}

Result<Zone, Error> zone_of(const Phrase& phrase, const Zone& otherwise) {
  if (phrase.zone.empty()) {
    return otherwise;
  }
  if (auto zone = Zone::load(phrase.zone)) {
    return std::move(*zone);
  }
  return Error{Error::Kind::eval, unknown_zone_message(phrase.zone)};
}

bool follows_calendar_cycle(const Phrase& phrase) {
  const auto has_year = [](const auto& variant) {
    const auto* day = std::get_if<CalendarDay>(&variant);
    return day != nullptr && day->year.has_value();
  };
  const auto* everyday = std::get_if<EverydayRepeat>(&phrase.repeat);
  return (everyday == nullptr || everyday->days.is_full(FieldKind::year)) &&
         (phrase.interval == 1 || std::holds_alternative<IntervalRepeat>(phrase.repeat)) &&
         !phrase.until && !phrase.starting && !has_year(phrase.repeat) &&
         std::ranges::none_of(phrase.exceptions, has_year);
}

}  // namespace cronlint::phrase
