#pragma once

#include <array>
#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

namespace cronlint {

using Instant = std::chrono::sys_seconds;
/// What a wall clock shows.
using LocalTime = std::chrono::local_seconds;

inline constexpr int first_year = 1970;
inline constexpr int last_year = 2099;
/// Between 1901 and 2099 the calendar repeats after this many years.
inline constexpr int calendar_cycle_years = 28;

inline constexpr std::array<std::string_view, 12> month_names{
    "January", "February", "March",     "April",   "May",      "June",
    "July",    "August",   "September", "October", "November", "December"};
inline constexpr std::array<std::string_view, 7> weekday_names{
    "Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
inline constexpr std::array<std::string_view, 5> ordinal_words{"first", "second", "third", "fourth",
                                                               "fifth"};

/// Months count from 1, weekdays from Sunday as 0 (or 7).
std::string_view month_name(int month);
std::string_view weekday_name(int weekday);
/// "1st", "22nd".
std::string ordinal(int number);

struct Date {
  int year = first_year;
  int month = 1;
  int day = 1;

  friend auto operator<=>(const Date&, const Date&) = default;
};

/// Days since 1970-01-01.
int day_number(Date date);
int weekday_of(Date date);
Date date_of(LocalTime time);
LocalTime midnight(Date date);
bool is_valid(Date date);
/// 2027-01-31
std::string to_string(Date date);
/// 09:30
std::string clock_time(int minute_of_day);

/// A set of days in one month: bit N is day N.
using DayMask = std::uint64_t;

constexpr DayMask day_bit(int day) {
  return day >= 1 && day <= 31 ? DayMask{1} << static_cast<unsigned>(day) : 0;
}

/// One month of the calendar. Its queries give a day number, which may lie outside the month.
struct Month {
  Month(int year_number, int month_number);

  [[nodiscard]] Month plus(int months) const;
  [[nodiscard]] int weekday_of(int day) const;
  [[nodiscard]] DayMask all_days() const {
    return (DayMask{2} << static_cast<unsigned>(length)) - 2;
  }
  /// The days that fall on one of the weekdays, of which bit 0 is Sunday.
  [[nodiscard]] DayMask days_on(std::uint64_t weekdays) const;
  [[nodiscard]] int nth_weekday(int weekday, int nth) const;
  [[nodiscard]] int last_weekday(int weekday) const;
  /// The closest Monday to Friday that is in the month.
  [[nodiscard]] int nearest_workday(int day) const;

  int year;
  int month;
  int length;
  int first_weekday;
};

}  // namespace cronlint
