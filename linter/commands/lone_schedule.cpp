#include "linter/commands/lone_schedule.hpp"

#include "rules/engine/engine.hpp"

namespace cronlint {

LoneSchedule::LoneSchedule(std::string text, Settings settings)
    : source_{std::move(text)},
      settings_(std::move(settings)),
      scan_(source_, settings_),
      diagnostics_(Engine(scan_, builtin_rules()).check_lone_schedule()) {}

}  // namespace cronlint
