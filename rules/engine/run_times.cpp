#include "rules/run_times.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "rules/analysis/schedule_analysis.hpp"

namespace cronlint {
namespace {

bool runs_on_adjacent_days(const Timetable& timetable) {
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
int shortest_gap_in(const Timetable& timetable) {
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

}  // namespace

ValueSet RunTimes::values(FieldKind kind) const {
  return analysis_->reading.timetable[kind];
}

std::uint64_t RunTimes::days_in(std::chrono::year_month month) const {
  Timetable in_any_year = analysis_->reading.timetable;
  in_any_year[FieldKind::year] = all_values(FieldKind::year);
  return month.ok()
             ? in_any_year.days_in({int{month.year()}, static_cast<int>(unsigned{month.month()})})
             : 0;
}

std::optional<LocalTime> RunTimes::next_after(LocalTime time) const {
  const auto run =
      next_run(to_recurrence(analysis_->reading.timetable), {}, Instant{time.time_since_epoch()});
  return run ? std::optional{LocalTime{run->time_since_epoch()}} : std::nullopt;
}

bool RunTimes::overlaps(const Schedule& schedule) const {
  const Timetable& own = analysis_->reading.timetable;
  const Timetable other = timetable_of(schedule);
  const auto meet = [&](FieldKind kind) { return (own[kind].bits() & other[kind].bits()) != 0; };
  if (!meet(FieldKind::minute) || !meet(FieldKind::hour) || !meet(FieldKind::month) ||
      (schedule[FieldKind::second].present() && !meet(FieldKind::second))) {
    return false;
  }
  const bool has_all_years = own.is_full(FieldKind::year) && other.is_full(FieldKind::year);
  for (Month month(first_year, 1);
       month.year <= (has_all_years ? first_year + calendar_cycle_years : last_year);
       month = month.plus(1)) {
    if ((own.days_in(month) & other.days_in(month)) != 0) {
      return true;
    }
  }
  return false;
}

std::chrono::seconds RunTimes::shortest_gap() const {
  return std::chrono::seconds{shortest_gap_in(analysis_->reading.timetable)};
}

bool RunTimes::is_as_written() const {
  return analysis_->is_sound();
}

bool RunTimes::is_random() const {
  return !analysis_->reading.windows.empty();
}

}  // namespace cronlint
