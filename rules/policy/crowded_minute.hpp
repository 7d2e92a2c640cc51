#pragma once

#include <array>
#include <bitset>
#include <utility>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class CrowdedMinute final : public BuiltinRule {
  static constexpr std::array options{
      RuleOption{"jobs", 3, "How many of a file's jobs may start in the same minute."}};

 public:
  static constexpr RuleInfo info{
      .name = "crowded-minute",
      .family = "policy",
      .level = Severity::warning,
      .on_by_default = false,
      .summary = "Too many jobs start in the same minute.",
      .explanation =
          "Jobs gather at midnight and on the hour, and then compete for the disk and the network. "
          "Each job past the limit is reported. `cronlint timeline` shows where there is room.",
      .bad = {"0 0 * * * /opt/backup\n0 0 * * * /opt/index\n@daily /opt/rotate\n0 * * * * "
              "/opt/sync\n"},
      .good = {"0 0 * * * /opt/backup\n20 0 * * * /opt/index\n@daily /opt/rotate\n40 * * * * "
               "/opt/sync\n"},
      .options = options,
  };

  void check_job(const Job& job) override {
    if (!schedule().is_sound() || !schedule().reading.windows.empty()) {
      return;
    }
    loads_.resize(minutes_per_day);
    const Days days = days_of_job();
    const auto allowed = static_cast<std::size_t>(option("jobs"));
    const TimesOfDay times = to_recurrence(timetable()).times;
    for (int minute = 0; minute < minutes_per_day; ++minute) {
      const std::vector<Days>& load = loads_[static_cast<std::size_t>(minute)];
      if (times.has(minute) && load.size() == allowed && !load.empty() &&
          (load.back() & days).any()) {
        report(job.schedule_span,
               fmt::format("more than {} {} at {}", allowed,
                           allowed == 1 ? "job starts" : "jobs start", clock_time(minute)));
        return;
      }
    }
    for (int minute = 0; minute < minutes_per_day; ++minute) {
      if (times.has(minute)) {
        add(loads_[static_cast<std::size_t>(minute)], days);
      }
    }
  }

 private:
  static constexpr int minutes_per_day = 24 * 60;
  /// The days of one leap year, 32 bits to a month. It is always the same, and so is the verdict.
  using Days = std::bitset<std::size_t{12} * 32>;

  [[nodiscard]] Days days_of_job() const {
    Timetable in_any_year = timetable();
    in_any_year[FieldKind::year] = all_values(FieldKind::year);
    Days days;
    for (int month = 1; month <= 12; ++month) {
      days = days << 32U | Days(in_any_year.days_in({2028, month}));
    }
    return days;
  }

  static void add(std::vector<Days>& load, Days days) {
    for (Days& layer : load) {
      days &= std::exchange(layer, layer | days);
    }
    if (days.any()) {
      load.push_back(days);
    }
  }

  /// For each minute of the day, element N holds the days on which more than N jobs start then.
  std::vector<std::vector<Days>> loads_;
};

}  // namespace cronlint
