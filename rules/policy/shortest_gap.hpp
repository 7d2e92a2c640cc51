#pragma once

#include <utility>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

inline bool runs_on_adjacent_days(const Timetable& timetable) {
  const int end =
      timetable.is_full(FieldKind::year) ? first_year + calendar_cycle_years : last_year;
  bool ran_on_last_day = false;
  for (Month month(first_year, 1); month.year <= end; month = month.plus(1)) {
    const DayMask days = timetable.days_in(month);
    if ((days & (days << 1U | (ran_on_last_day ? day_bit(1) : 0))) != 0) {
      return true;
    }
    ran_on_last_day = (days & day_bit(month.length)) != 0;
  }
  return false;
}

/// The fewest seconds between two runs; a day for a job that runs at most daily.
inline int shortest_gap(const Timetable& timetable) {
  constexpr int day = 24 * 60 * 60;
  // Runs repeat alike in every selected minute and hour, so each field needs just its own smallest
  // gap, and the one across its end.
  int shortest = day;
  int spread = 0;
  for (const auto& [kind, unit] :
       {std::pair{FieldKind::second, 1}, {FieldKind::minute, 60}, {FieldKind::hour, 3600}}) {
    const std::vector<int> values = timetable[kind].values();
    for (std::size_t index = 1; index < values.size(); ++index) {
      shortest = std::min(shortest, (values[index] - values[index - 1]) * unit - spread);
    }
    spread += values.empty() ? 0 : (values.back() - values.front()) * unit;
  }
  return day - spread < shortest && runs_on_adjacent_days(timetable) ? day - spread : shortest;
}

/// "90 seconds", "1 minute".
inline std::string describe_gap(int seconds) {
  const int count = seconds % 60 == 0 ? seconds / 60 : seconds;
  return fmt::format("{} {}{}", count, seconds % 60 == 0 ? "minute" : "second",
                     count == 1 ? "" : "s");
}

}  // namespace cronlint
