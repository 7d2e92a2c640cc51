#pragma once

#include <array>
#include <bitset>
#include <utility>

#include <fmt/format.h>

#include "rules/rule.hpp"
#include "rules/settings.hpp"

namespace cronlint {

class CrowdedMinute final : public Rule {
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
      .scope = Scope::file,
  };

  void check_job(const Job& job) override {
    const auto times = run_times();
    if (!times || !times->is_as_written() || times->is_random()) {
      return;
    }
    loads_.resize(minutes_per_day);
    const Days days = days_of(*times);
    const auto allowed = static_cast<std::size_t>(option("jobs"));
    const std::vector<std::size_t> starts = minutes_of(*times);
    for (const std::size_t minute : starts) {
      const std::vector<Days>& load = loads_[minute];
      if (load.size() == allowed && !load.empty() && (load.back() & days).any()) {
        report(job.schedule_span,
               fmt::format("more than {} {} at {:02}:{:02}", allowed,
                           allowed == 1 ? "job starts" : "jobs start", minute / 60, minute % 60));
        return;
      }
    }
    for (const std::size_t minute : starts) {
      add(loads_[minute], days);
    }
  }

 private:
  static constexpr int minutes_per_day = 24 * 60;
  /// The days of one leap year, 32 bits to a month. It is always the same, and so is the verdict.
  using Days = std::bitset<std::size_t{12} * 32>;

  static Days days_of(const RunTimes& times) {
    Days days;
    for (unsigned month = 1; month <= 12; ++month) {
      days = days << 32U | Days(times.days_in(std::chrono::year{2028} / std::chrono::month{month}));
    }
    return days;
  }

  static std::vector<std::size_t> minutes_of(const RunTimes& times) {
    std::vector<std::size_t> minutes;
    for (const int hour : times.values(FieldKind::hour).values()) {
      for (const int minute : times.values(FieldKind::minute).values()) {
        minutes.push_back(static_cast<std::size_t>(60 * hour + minute));
      }
    }
    return minutes;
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
