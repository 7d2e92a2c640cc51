#pragma once

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class DaylightSaving final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "daylight-saving",
      .family = "schedule",
      .level = Severity::note,
      .summary = "A fixed time falls inside a clock change in the coming year.",
      .explanation =
          "That time is skipped on one night and comes twice on another. Debian cron and cronie "
          "make up for each skipped time, and do not repeat one. BusyBox misses the run, or has it "
          "twice, and so does cronie under `CRON_TZ`. Reported only where `CRON_TZ` or the "
          "configuration names a zone.",
      .bad = {"CRON_TZ=Europe/Berlin\n30 2 * * * /opt/backup\n"},
      .good = {"CRON_TZ=Europe/Berlin\n30 3 * * * /opt/backup\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    const Zone* zone = scan().zone();
    if (zone == nullptr || !schedule().is_sound() ||
        begins_with_wildcard(job.schedule[FieldKind::minute]) ||
        begins_with_wildcard(job.schedule[FieldKind::hour]) ||
        timetable().is_full(FieldKind::hour)) {
      return;
    }
    find_changes(*zone);
    const Recurrence recurrence = to_recurrence(timetable());
    for (const Change& change : changes_) {
      if (const auto run =
              find_local_run(recurrence, change.first, change.last, Direction::forward)) {
        const Date date = date_of(*run);
        const auto minute = static_cast<int>((*run - midnight(date)).count() / 60);
        report({job.schedule[FieldKind::minute].span.begin, job.schedule[FieldKind::hour].span.end},
               fmt::format("{} {} in {} on {}{}", clock_time(minute),
                           change.is_gap ? "is skipped" : "comes twice", zone->name(),
                           to_string(date), outcome(change, *run, *zone)));
        return;
      }
    }
  }

 private:
  /// The wall-clock times that are skipped or repeated.
  struct Change {
    LocalTime first;
    LocalTime last;
    bool is_gap;
    Instant at;
  };

  void find_changes(const Zone& zone) {
    if (std::exchange(zone_name_, zone.name()) == zone.name()) {
      return;
    }
    changes_.clear();
    const Instant now = scan().settings.now;
    for (ZonePeriod period = zone.period_at(now); period.end < now + std::chrono::days{371};
         period = zone.period_at(period.end)) {
      const LocalTime change{period.end.time_since_epoch()};
      const auto [low, high] = std::minmax(period.offset, period.offset_after);
      if (low != high) {
        changes_.push_back({change + low, change + high - std::chrono::seconds{1},
                            period.offset_after > period.offset, period.end});
      }
    }
  }

  [[nodiscard]] std::string outcome(const Change& change, LocalTime run, const Zone& zone) const {
    if (!dialect().is_exact() || !dialect().schedule.clock_change_is_known) {
      return "";
    }
    return fmt::format("; {} {}", dialect().label,
                       change.is_gap ? after_gap(change, run, zone) : in_repeat(change, run, zone));
  }

  [[nodiscard]] std::string after_gap(const Change& change, LocalTime run, const Zone& zone) const {
    const Recurrence recurrence = to_recurrence(timetable());
    if (timetable().clock_change == ClockChange::catch_up) {
      const int starts = starts_at(recurrence, zone, change.at);
      const std::string times = starts == 2 ? " twice" : fmt::format(" {} times", starts);
      return fmt::format("runs this{} right after the change", starts > 1 ? times : "");
    }
    const bool is_made_up = timetable().clock_change == ClockChange::make_up_once &&
                            runs_at(recurrence, zone, change.at + (run - change.first));
    return is_made_up ? "runs this later by the length of the gap" : "misses this run";
  }

  [[nodiscard]] std::string in_repeat(const Change& change, LocalTime run, const Zone& zone) const {
    const Recurrence recurrence = to_recurrence(timetable());
    if (!runs_at(recurrence, zone, change.at + (run - change.first))) {
      return "runs this the first time only";
    }
    return runs_at(recurrence, zone, zone.to_instant(run)) ? "runs this twice"
                                                           : "runs this the second time only";
  }

  std::string zone_name_;
  std::vector<Change> changes_;
};

}  // namespace cronlint
