#include "core/time/calendar.hpp"

#include <fmt/format.h>

namespace cronlint {
namespace {

std::chrono::year_month_day to_chrono(Date date) {
  return std::chrono::year{date.year} / date.month / date.day;
}

constexpr int week_remainder(int days) {
  return (days % 7 + 7) % 7;
}

}  // namespace

std::string_view month_name(int month) {
  return month_names.at(static_cast<std::size_t>(month - 1));
}

std::string_view weekday_name(int weekday) {
  return weekday_names.at(static_cast<std::size_t>(weekday % 7));
}

std::string ordinal(int number) {
  constexpr std::array<std::string_view, 4> suffixes{"th", "st", "nd", "rd"};
  const int digit = number % 100 / 10 == 1 || number % 10 > 3 ? 0 : number % 10;
  return fmt::format("{}{}", number, suffixes.at(static_cast<std::size_t>(digit)));
}

int day_number(Date date) {
  return static_cast<int>(std::chrono::sys_days{to_chrono(date)}.time_since_epoch().count());
}

Date date_of(LocalTime time) {
  const std::chrono::year_month_day date{std::chrono::floor<std::chrono::days>(time)};
  return {static_cast<int>(date.year()), static_cast<int>(static_cast<unsigned>(date.month())),
          static_cast<int>(static_cast<unsigned>(date.day()))};
}

LocalTime midnight(Date date) {
  return std::chrono::local_days{to_chrono(date)};
}

bool is_valid(Date date) {
  return date.month <= 12 && date.day <= 31 && to_chrono(date).ok();
}

std::string to_string(Date date) {
  return fmt::format("{:04}-{:02}-{:02}", date.year, date.month, date.day);
}

std::string clock_time(int minute_of_day) {
  return fmt::format("{:02}:{:02}", minute_of_day / 60, minute_of_day % 60);
}

Month::Month(int year_number, int month_number)
    : year(year_number),
      month(month_number),
      length(static_cast<int>(
          static_cast<unsigned>((std::chrono::year{year} / month / std::chrono::last).day()))),
      first_weekday(week_remainder(day_number({year, month, 1}) + 4)) {}

Month Month::plus(int months) const {
  const int index = year * 12 + month - 1 + months;
  return {index / 12, index % 12 + 1};
}

int Month::weekday_of(int day) const {
  return week_remainder(first_weekday + day - 1);
}

DayMask Month::days_on(std::uint64_t weekdays) const {
  constexpr DayMask each_of_six_weeks = 0x810204081;
  return (((weekdays & 0x7FU) * each_of_six_weeks) >> static_cast<unsigned>(first_weekday) << 1U) &
         all_days();
}

int Month::nth_weekday(int weekday, int nth) const {
  return 1 + week_remainder(weekday - first_weekday) + 7 * (nth - 1);
}

int Month::last_weekday(int weekday) const {
  return length - week_remainder(weekday_of(length) - weekday);
}

int Month::nearest_workday(int day) const {
  if (weekday_of(day) == 6) {
    return day == 1 ? day + 2 : day - 1;
  }
  if (weekday_of(day) == 0) {
    return day == length ? day - 2 : day + 1;
  }
  return day;
}

int weekday_of(Date date) {
  return Month(date.year, date.month).weekday_of(date.day);
}

}  // namespace cronlint
