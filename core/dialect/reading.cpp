#include "core/dialect/reading.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include <fmt/format.h>

#include "core/dialect/item_reading.hpp"
#include "core/schedule/english.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

using Syntax = ScheduleSyntax;

void read_field(std::string_view text, const Field& field, const Dialect& dialect,
                Reading& reading) {
  const Syntax& syntax = dialect.schedule;
  ValueSet& values = reading.timetable[field.kind];
  if (!field.present()) {
    values = field.values();
  }
  for (const Item& item : field.items) {
    if (is_ordinary(item, field.kind, syntax)) {
      values |= ordinary_values(item);
      continue;
    }
    reading.ordinary = false;
    const ItemReading read = read_item(text, item, field.kind, syntax);
    if (read.error && syntax.after_error == Syntax::AfterError::starts_anew &&
        field.kind == FieldKind::minute && &item != &field.items.back()) {
      values = {};

      reading.verdict = std::max(reading.verdict, Verdict::logged);
      continue;
    }
    if (read.window && !read.error) {
      reading.windows.push_back(*read.window);
    }
    values |= read.selection.values;
    reading.timetable.special |= read.selection.special;
    if (read.error) {
      reading.verdict = std::max(reading.verdict, syntax.after_error == Syntax::AfterError::runs_on
                                                      ? Verdict::logged
                                                      : Verdict::refused);
    }
    if (read.error || (read.stops_at && syntax.stray != Syntax::Stray::ignored)) {
      break;
    }
  }
  if (!reading.ordinary && field.present()) {
    const std::string_view written = field.span.of(text);
    if ((dialect.command.hash_ends_line && contains(written, '#')) ||
        (syntax.empty_items && !syntax.loose_items &&
         written.find_first_not_of(',') == std::string_view::npos)) {
      reading.verdict = Verdict::refused;
    }
  }
}

template <typename Node>
bool has_item(const Field& field) {
  return std::ranges::any_of(field.items,
                             [](const Item& item) { return item.as<Node>() != nullptr; });
}

bool is_unrestricted(std::string_view text, const Field& field, const ValueSet& values,
                     const Syntax& syntax) {
  if (syntax.unrestricted == Syntax::Unrestricted::has_all_values) {
    return values.size() == syntax.bounds(field.kind).size();
  }
  if (syntax.unrestricted == Syntax::Unrestricted::has_star_item) {
    return has_item<Unspecified>(field) || std::ranges::any_of(field.items, [](const Item& item) {
             return item.as<Range>() != nullptr && item.range()->form == RangeForm::wildcard;
           });
  }
  if (syntax.unrestricted == Syntax::Unrestricted::has_star_with_no_step) {
    return !field.present() || std::ranges::any_of(field.items, [&](const Item& item) {
      const bool is_star = contains("*?", byte_at(text, item.span.begin)) ||
                           (item.range() != nullptr && item.range()->form == RangeForm::wildcard);
      return is_star &&
             read_item(text, item, field.kind, syntax).selection.values == all_values(field.kind);
    });
  }
  return begins_with_wildcard(field);
}

void refuse(Reading& reading, Span span, std::string_view reason) {
  reading.verdict = Verdict::refused;
  reading.conflict = {span, reason};
}

/// Quartz keeps `L`, `W` and `#` as flags on the field, and applies them to its lowest value.
void apply_lone_modifiers(const Field& dates, const Field& weekdays, Reading& reading) {
  const auto nths = std::ranges::count_if(
      weekdays.items, [](const Item& item) { return item.as<NthWeekday>() != nullptr; });
  const bool has_last_weekday = has_item<Last>(weekdays) || has_item<LastWeekday>(weekdays);
  if (weekdays.items.size() > 1 && (has_last_weekday || nths > 1)) {
    refuse(reading, weekdays.span, "takes no list of weekdays with 'L', or with more than one '#'");
  }
  if (reading.verdict != Verdict::accepted) {
    return;
  }
  SpecialDays& special = reading.timetable.special;
  const auto lowest = [](std::uint64_t bits) { return bits & (~bits + 1); };
  if (has_item<Last>(dates) && dates.items.size() > 1) {
    // The versions that take such a list read each of its items as written.
    reading.version_difference = {dates.span,
                                  "takes 'L' in a list of days only from version 2.5 on"};
  } else if (special.nearest_workday != 0 && dates.items.size() > 1) {
    special.nearest_workday =
        lowest(special.nearest_workday | std::exchange(reading.timetable[dates.kind], {}).bits());
    reading.conflict = {dates.span, "applies 'W' to the lowest day in a list and drops the others"};
  }
  if (special.nth_weekday != 0 && weekdays.items.size() > 1) {
    const auto bit = static_cast<unsigned>(std::countr_zero(special.nth_weekday));
    special.nth_weekday = lowest((std::uint64_t{1} << bit % 7) |
                                 std::exchange(reading.timetable[weekdays.kind], {}).bits())
                          << bit / 7 * 7;
    reading.conflict = {weekdays.span,
                        "applies '#' to the lowest weekday in a list and drops the others"};
  }
}

/// Turns days "1,6" and weekday "mon" into the month's first and last Monday.
void read_days_as_counts(Timetable& timetable) {
  constexpr int most_in_month = 5;
  const ValueSet counts =
      std::exchange(timetable[FieldKind::day_of_month], all_values(FieldKind::day_of_month));
  if (ValueSet::progression(1, most_in_month).is_subset_of(counts)) {
    return;
  }
  const std::uint64_t weekdays = std::exchange(timetable[FieldKind::day_of_week], {}).bits();
  for (const int count : counts.values()) {
    if (count > most_in_month) {
      timetable.special.last_weekday = weekdays;
    } else if (count > 0) {
      timetable.special.nth_weekday |= weekdays << static_cast<unsigned>(7 * (count - 1));
    }
  }
}

/// The timetable without the minutes that follow too soon after an earlier one.
Timetable without_close_runs(Timetable timetable, int least_minutes) {
  ValueSet& minutes = timetable[FieldKind::minute];
  int earliest = 0;
  for (const int minute : minutes.values()) {
    if (minute < earliest) {
      minutes.erase(minute);
    } else {
      earliest = minute + least_minutes;
    }
  }
  return timetable;
}

}  // namespace

Reading read_schedule(std::string_view text, const Schedule& schedule, const Dialect& dialect) {
  const Syntax& syntax = dialect.schedule;
  Reading reading;
  Timetable& timetable = reading.timetable;
  for (const Field& field : schedule.fields()) {
    read_field(text, field, dialect, reading);
  }

  const Field& dates = schedule[FieldKind::day_of_month];
  const Field& weekdays = schedule[FieldKind::day_of_week];
  if (!is_unrestricted(text, dates, timetable[dates.kind], syntax) &&
      !is_unrestricted(text, weekdays, timetable[weekdays.kind], syntax)) {
    if (syntax.day_counts_weekdays) {
      read_days_as_counts(timetable);
      reading.counts_weekdays = true;
    } else {
      timetable.day_logic = DayLogic::either;
    }
  }
  if (!syntax.on_months.empty() && !timetable.is_full(FieldKind::month)) {
    reading.version_difference = {schedule[FieldKind::month].span, syntax.on_months};
  }
  timetable[dates.kind].erase(0);
  if (syntax.question_mark == Syntax::QuestionMark::in_one_day_field &&
      has_item<Unspecified>(dates) == has_item<Unspecified>(weekdays)) {
    refuse(reading, weekdays.span, "needs '?' in exactly one of day of month and day of week");
  }
  if (syntax.calendar_items == Syntax::CalendarItems::one_per_field) {
    apply_lone_modifiers(dates, weekdays, reading);
  }

  const bool wild = begins_with_wildcard(schedule[FieldKind::minute]) ||
                    begins_with_wildcard(schedule[FieldKind::hour]);
  timetable.clock_change = wild && syntax.clock_change == ClockChange::catch_up
                               ? ClockChange::follow_wall_clock
                               : syntax.clock_change;
  reading.least_minutes = syntax.least_minutes;
  timetable.workday_from_next_month = syntax.workday_from_next_month;
  return reading;
}

LocalTime window_end(const Reading& reading, LocalTime earliest) {
  const Date date = date_of(earliest);
  const auto second = static_cast<int>((earliest - midnight(date)).count());
  const std::array<int, 7> opening{second % 60, second / 60 % 60, second / 3600, date.day,
                                   date.month,  weekday_of(date), date.year};
  std::array<int, 7> later{};
  for (const auto& [kind, values, step] : reading.windows) {
    if ((opening[index_of(kind)] - values.min) % step == 0) {
      later[index_of(kind)] = std::max(later[index_of(kind)], values.size() - 1);
    }
  }
  const auto by = [&](FieldKind kind) { return later[index_of(kind)]; };
  const Month month(date.year + by(FieldKind::year), date.month + by(FieldKind::month));
  return midnight({month.year, month.month,
                   std::min(date.day + by(FieldKind::day_of_month), month.length)}) +
         std::chrono::days{by(FieldKind::day_of_week)} +
         std::chrono::seconds{second + by(FieldKind::second) + 60 * by(FieldKind::minute) +
                              3600 * by(FieldKind::hour)};
}

std::string describe(const Reading& reading) {
  if (reading.least_minutes > 0) {
    const Timetable kept = without_close_runs(reading.timetable, reading.least_minutes);
    if (kept != reading.timetable) {
      return fmt::format("{}, at best: runs are kept {} minutes apart", describe(kept),
                         reading.least_minutes);
    }
  }
  if (reading.counts_weekdays) {
    return describe(reading.timetable) + ", but not in every version";
  }
  std::vector<std::string> choices;
  choices.reserve(reading.windows.size());
  for (const auto& [kind, values, step] : reading.windows) {
    choices.push_back(fmt::format("{} {} from {} to {}", step == huge_number ? "one" : "the first",
                                  field_name(kind), values.min, values.max));
  }
  const std::string earliest = describe(reading.timetable);
  return choices.empty() ? earliest
                         : fmt::format("{}, at the earliest: the daemon picks {}", earliest,
                                       english_list(choices));
}

}  // namespace cronlint
