#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/dialect/dialect.hpp"
#include "core/dialect/item_reading.hpp"
#include "core/schedule/names.hpp"
#include "core/schedule/timetable.hpp"

namespace cronlint {

enum class Verdict : std::uint8_t {
  accepted,
  /// The daemon reports an error and runs the job all the same.
  logged,
  refused,
};

/// Something about a whole field that a daemon does not take as written.
struct FieldConflict {
  Span span;
  std::string_view reason;
};

/// What a daemon makes of a schedule.
struct Reading {
  Verdict verdict = Verdict::accepted;
  /// Holds the first value of each random window.
  Timetable timetable;
  std::vector<RandomWindow> windows;
  std::optional<FieldConflict> conflict;
  /// A field that the daemon's versions read differently. The timetable holds one of their
  /// readings.
  std::optional<FieldConflict> version_difference;
  /// The day of the month was read as a count of weekdays, which only some versions do.
  bool counts_weekdays = false;
  /// The least time between two runs. The timetable also holds the closer ones, which are left out.
  int least_minutes = 0;
  /// Every item `is_ordinary`.
  bool ordinary = true;
};

/// `text` is what the schedule's spans refer to.
Reading read_schedule(std::string_view text, const Schedule& schedule, const Dialect& dialect);

/// The latest time of the run whose random windows open at `earliest`.
LocalTime window_end(const Reading& reading, LocalTime earliest);

/// As `describe(timetable)`, with the random windows and the least time between runs.
std::string describe(const Reading& reading);

}  // namespace cronlint
