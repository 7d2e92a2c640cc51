#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "core/schedule/timetable.hpp"

namespace cronlint::claim {

// Lengths of time, in minutes. A month and a year are those of the calendar on average.
inline constexpr int hour = 60;
inline constexpr int day = 24 * hour;
inline constexpr int week = 7 * day;
inline constexpr int month = 43'830;
inline constexpr int year = 12 * month;

/// "twice a week", "every 5 minutes".
struct Rate {
  int count = 1;
  /// Zero for less than a minute.
  int period = 0;
  /// "Every day". What is merely "daily" may rest at the weekend.
  bool spares_no_day = false;

  [[nodiscard]] bool is_within_day() const { return period < day * count && period <= day; }
};

struct ClockTime {
  int minute = 0;
  /// "3am", which people also say of 03:05.
  bool is_round = false;
  /// "6" or "6:30", which "in the evening" moves.
  bool may_be_after_noon = false;
};

/// Both ends are included, and it may go past midnight. Without an end, it says only when to start.
struct Window {
  int from = 0;
  std::optional<int> to;
};

/// What some everyday English says of when a job runs. What it leaves open is empty.
struct Claim {
  std::vector<Rate> rates;
  std::vector<ClockTime> times;
  std::vector<Window> windows;
  /// "At minute 5 of hours 1 to 3".
  ValueSet minutes;
  ValueSet hours;

  /// One for each list. Bit 0 is Sunday.
  std::vector<std::uint64_t> weekdays;
  ValueSet dates;
  SpecialDays special;
  /// `either` for "on the 1st, and also on Mondays".
  DayLogic day_logic = DayLogic::both;
  /// "On the 13th, but only if that is the second Friday".
  bool narrows_dates = false;
  ValueSet months;
  ValueSet years;

  /// "Sunday night" may be early on Monday.
  bool is_at_night = false;
  /// The hour from which an unmarked time is after noon: 1 "in the evening", 6 "at night".
  std::optional<int> first_late_hour;
  /// As written.
  std::vector<std::string_view> zones;

  [[nodiscard]] bool has_rate_within_day() const;
  [[nodiscard]] bool has_time_of_day() const;
  [[nodiscard]] bool has_dates() const { return !dates.empty() || special.any(); }
  [[nodiscard]] bool has_days() const { return has_dates() || !weekdays.empty(); }
  [[nodiscard]] std::uint64_t all_weekdays() const;

  Claim& operator+=(const Claim& other);
};

inline constexpr std::uint64_t whole_week = 0b1111111;

}  // namespace cronlint::claim
