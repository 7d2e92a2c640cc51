#include "linter/commands/lone_schedule.hpp"

#include "rules/engine/engine.hpp"

namespace cronlint {
namespace {

Settings for_lone_schedule(Settings settings) {
  settings.scope = Scope::schedule;
  return settings;
}

}  // namespace

LoneSchedule::LoneSchedule(std::string text, Settings settings, const Registry& rules)
    : source_{std::move(text)},
      settings_(for_lone_schedule(std::move(settings))),
      scan_(source_, settings_) {
  scan_.advance();
  if (auto report = lint(source_, settings_, rules)) {
    diagnostics_ = std::move(report->diagnostics);
  }
}

}  // namespace cronlint
