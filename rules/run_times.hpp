#pragma once

#include <chrono>

#include "core/schedule/schedule.hpp"

namespace cronlint {

/// When the daemon really starts a job, by the wall clock. Valid only while the job is checked.
class RunTimes {
 public:
  /// What the daemon holds for a field. Weekdays are 0-6 from Sunday.
  [[nodiscard]] ValueSet values(FieldKind kind) const;
  /// The days that it runs on in a month of one of its years. Bit N is day N.
  [[nodiscard]] std::uint64_t days_in(std::chrono::year_month month) const;
  [[nodiscard]] std::optional<std::chrono::local_seconds> next_after(
      std::chrono::local_seconds time) const;
  /// Whether it has a run at one of another schedule's times. Five fields there stand for whole
  /// minutes.
  [[nodiscard]] bool overlaps(const Schedule& schedule) const;
  /// The least time between two runs; a day for a job that runs at most daily.
  [[nodiscard]] std::chrono::seconds shortest_gap() const;
  /// False where the daemon misreads the schedule, which another rule reports.
  [[nodiscard]] bool is_as_written() const;
  /// The daemon picks a time, as for `0~30`. The queries above take the earliest.
  [[nodiscard]] bool is_random() const;

 private:
  friend class Rule;
  explicit RunTimes(const class ScheduleAnalysis& analysis) : analysis_(&analysis) {}

  const ScheduleAnalysis* analysis_;
};

}  // namespace cronlint
