#pragma once

#include <array>
#include <string>

#include "core/schedule/schedule.hpp"
#include "core/time/recurrence.hpp"

namespace cronlint {

/// The days that depend on the month, each kind as bits.
struct SpecialDays {
  /// Bit N: `L-N`.
  std::uint64_t before_last = 0;
  /// Bit N: `L-NW`.
  std::uint64_t workday_before_last = 0;
  /// Bit N: `NW`.
  std::uint64_t nearest_workday = 0;
  /// Bit N: `NL`.
  std::uint64_t last_weekday = 0;
  /// Bit 7 * (M - 1) + N: `N#M`.
  std::uint64_t nth_weekday = 0;

  [[nodiscard]] bool has_month_days() const {
    return (before_last | workday_before_last | nearest_workday) != 0;
  }
  [[nodiscard]] bool has_weekdays() const { return (last_weekday | nth_weekday) != 0; }
  [[nodiscard]] bool any() const { return has_month_days() || has_weekdays(); }
  SpecialDays& operator|=(const SpecialDays& other);

  friend bool operator==(const SpecialDays&, const SpecialDays&) = default;
};

/// What an item or a field picks.
struct Selection {
  ValueSet values;
  SpecialDays special;

  Selection& operator|=(const Selection& other);

  friend bool operator==(const Selection&, const Selection&) = default;
};

/// Whether a day must match both day fields or either.
enum class DayLogic : std::uint8_t { both, either };

/// What a daemon holds once it has loaded a schedule. Weekdays are 0-6 from Sunday.
struct Timetable {
  std::array<ValueSet, 7> values;
  SpecialDays special;
  DayLogic day_logic = DayLogic::both;
  ClockChange clock_change = ClockChange::follow_wall_clock;
  /// `31W` in a month of 30 days runs on the 30th if that is a Friday, as in Quartz.
  bool workday_from_next_month = false;

  ValueSet& operator[](FieldKind kind) { return values[index_of(kind)]; }
  const ValueSet& operator[](FieldKind kind) const { return values[index_of(kind)]; }

  [[nodiscard]] bool is_full(FieldKind kind) const;
  [[nodiscard]] bool has_times() const;
  [[nodiscard]] DayMask days_in(const Month& month) const;
  /// Whether any day from the start of a year to the end of 2099 is selected.
  [[nodiscard]] bool has_days_from(int year) const;
  [[nodiscard]] bool implies(const Timetable& other) const;

  friend bool operator==(const Timetable&, const Timetable&) = default;
};

const ValueSet& all_values(FieldKind kind);

/// Bit N is the value N.
ValueSet values_of(std::uint64_t bits);

/// The values from `first` on, going round past the end of `bounds` until `last`.
ValueSet cyclic_progression(int first, int last, int step, Bounds bounds);

/// Where a value stands in its field. Weekdays count from Sunday as 0, which is written `sunday`.
int position_of(const Value& value, FieldKind kind, int sunday);

/// What the author meant: a reversed range goes round, and `a~b` is all that may be picked.
Selection select(const Item& item, FieldKind kind, int sunday = 0);
Selection select(const Field& field);

/// Whether Vixie cron counts the field as unrestricted: it begins with `*`, or is `?` or absent.
bool begins_with_wildcard(const Field& field);

/// Whether the daemon picks any of its values, as for `0~30`.
bool has_random_value(const Schedule& schedule);

/// The schedule as the grammar defines it, whatever a daemon would do.
Timetable timetable_of(const Schedule& schedule);
/// The times of day that it runs at, in order.
std::vector<int> minutes_of_day(const Timetable& timetable);

Recurrence to_recurrence(const Timetable& timetable);

/// As a field would list it: 0-6,22,23.
std::string to_list(const ValueSet& values, int added = 0);

}  // namespace cronlint
