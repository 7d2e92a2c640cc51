#pragma once

#include <cstdint>

#include "core/schedule/field_kind.hpp"
#include "core/schedule/names.hpp"
#include "core/text/word_list.hpp"
#include "core/time/recurrence.hpp"

namespace cronlint {

/// A macro that stands for no time of day.
struct UntimedMacro {
  std::string_view name;
  /// When the job runs, in English.
  std::string_view meaning;
  /// The daemon records the last run under the job's `ID=`, and drops a job that has none.
  bool needs_id = false;
};

/// How a daemon reads the fields of a schedule. The defaults are the grammar's own meaning.
struct ScheduleSyntax {
  enum class Fields : std::uint8_t { five, five_in_files, sixth_is_year, seconds_first };
  /// Text after a complete item.
  enum class Stray : std::uint8_t { refused, ends_field, ends_field_after_star, ignored };
  /// `5/10`. With `to_last_number`, weekdays count up to 7 and a start past the end selects
  /// nothing.
  enum class OpenStep : std::uint8_t { to_end, to_last_number, first_only, refused };
  /// `*/0`
  enum class ZeroStep : std::uint8_t { refused, first_only, first_only_but_all_after_star };
  /// `*/90`
  enum class LongStep : std::uint8_t {
    first_only,
    refused,
    refused_unless_closed,
    refused_past_range
  };
  enum class Reversed : std::uint8_t { refused, empty, empty_but_zero_is_seven, wraps };
  /// Which numbers must be in range: those written, those selected, or only a range's end. With
  /// `modulo` none must: minute 60 is 0.
  enum class Checked : std::uint8_t { written, selected, end_only, modulo };
  /// Weekday 7.
  enum class Seven : std::uint8_t { sunday, zero, out_of_range };
  enum class QuestionMark : std::uint8_t { refused, in_day_fields, anywhere, in_one_day_field };
  /// `L`, `W` and `#`.
  enum class CalendarItems : std::uint8_t { refused, basic, with_offsets, one_per_field };
  /// When a day field stands back and lets the other one decide.
  enum class Unrestricted : std::uint8_t {
    begins_with_star,
    has_star_item,
    has_star_with_no_step,
    has_all_values
  };

  /// `0~30`. With `lenient`, a step may follow, and a bad end counts as none.
  enum class RandomValues : std::uint8_t { refused, plain, lenient };
  /// After a faulty item: it gives up the schedule, runs with what it has, or reads the rest of the
  /// line as a new one.
  enum class AfterError : std::uint8_t { gives_up, runs_on, starts_anew };
  /// `@300`, counted from the end of a run; `@every 5m`.
  enum class Intervals : std::uint8_t { none, seconds_after_run, every_duration };

  Fields fields = Fields::five;
  WordList macros = "@reboot @yearly @annually @monthly @weekly @daily @midnight @hourly";
  /// Those that no other daemon has.
  std::span<const Macro> own_macros;
  std::span<const UntimedMacro> untimed_macros;
  Intervals intervals = Intervals::none;
  bool steps = true;
  bool names = true;
  /// Else a name is written `mon` or `Mon`, and `MON` is an error.
  bool names_ignore_case = true;
  bool full_names = false;
  /// `Sept` selects September, and is an error too.
  bool takes_start_of_long_name = false;
  /// A range is all names or all numbers, and a step after a name is ignored.
  bool names_stand_apart = false;
  bool empty_items = false;
  /// A field may end in `,` or `5-`, which select nothing.
  bool unfinished_fields = false;
  /// `/10`
  bool bare_steps = false;
  RandomValues random_values = RandomValues::refused;
  /// `W15`, `WL`
  bool transposed_items = false;
  /// No number may have more digits than its field needs.
  bool short_numbers = false;
  /// `+5` is 5, `?/2` is `*/2`, `*-10` is `*`, and a field may be nothing but commas.
  bool loose_items = false;
  bool checks_years = true;
  /// Else nobody knows how `*/2` in one day field combines with the other.
  bool day_logic_is_known = true;
  /// With both day fields set, days 1 to 5 mean the first to the fifth such weekday of the month,
  /// and any later day the last.
  bool day_counts_weekdays = false;
  /// The least time between two runs; closer ones are left out.
  int least_minutes = 0;
  AfterError after_error = AfterError::gives_up;
  Stray stray = Stray::refused;
  OpenStep open_step = OpenStep::to_end;
  ZeroStep zero_step = ZeroStep::refused;
  LongStep long_step = LongStep::first_only;
  Reversed reversed = Reversed::refused;
  Checked checked = Checked::written;
  Seven seven = Seven::sunday;
  QuestionMark question_mark = QuestionMark::refused;
  CalendarItems calendar_items = CalendarItems::refused;
  Unrestricted unrestricted = Unrestricted::begins_with_star;
  /// The number that Sunday is written as.
  int sunday = 0;
  /// Where `*` starts in the day of the month.
  int first_day = 1;
  bool workday_from_next_month = false;
  /// `catch_up` holds only for jobs whose minute and hour do not begin with `*`.
  ClockChange clock_change = ClockChange::follow_wall_clock;
  /// Else `clock_change` is a guess, which no message may state as fact.
  bool clock_change_is_known = true;

  // Where the daemon's versions differ, these say which does what. Each follows its label.
  std::string_view on_months;
  std::string_view on_both_day_fields;

  [[nodiscard]] constexpr Bounds bounds(FieldKind kind) const {
    return kind == FieldKind::day_of_month ? Bounds{first_day, 31} : legal_range(kind);
  }
  [[nodiscard]] constexpr std::size_t fewest_fields() const {
    return fields == Fields::seconds_first ? 6 : 5;
  }
  /// On a crontab line. Standing alone, a `five_in_files` schedule may have seven too.
  [[nodiscard]] constexpr std::size_t most_fields() const {
    return fields == Fields::five || fields == Fields::five_in_files ? 5 : 7;
  }
};

}  // namespace cronlint
