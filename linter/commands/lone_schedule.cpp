#include "linter/commands/lone_schedule.hpp"

#include "rules/engine/engine.hpp"

namespace cronlint {

LoneSchedule::LoneSchedule(std::string text, Settings settings)
    : source_{std::move(text)},
      settings_(std::move(settings)),
      scan_(source_, settings_),
      diagnostics_(Engine(scan_, builtin_rules()).check_lone_schedule()) {}

std::string describe_fate(const ScheduleAnalysis& analysis) {
  if (analysis.reading.verdict == Verdict::refused) {
    return "refused";
  }
  if (analysis.is_reboot()) {
    return "at start-up";
  }
  return describe(analysis.reading) +
         (analysis.reading.verdict == Verdict::logged ? ", after logging an error" : "");
}

}  // namespace cronlint
