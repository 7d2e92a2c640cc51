#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

/// A leading `*` with a step that selects one value, as in `*/7` or `*/100,1-7`, is the known way
/// to make Vixie cron require both day fields. Whoever writes it means it.
inline bool is_day_logic_trick(const Schedule& schedule, FieldKind kind,
                               const Timetable& timetable) {
  if (!is_day_field(kind) || timetable.day_logic != DayLogic::both || !schedule[kind].present()) {
    return false;
  }
  const auto* step = schedule[kind].items.front().as<Step>();
  const FieldKind other =
      kind == FieldKind::day_of_week ? FieldKind::day_of_month : FieldKind::day_of_week;
  return step != nullptr && step->range.form == RangeForm::wildcard &&
         step->size.number >= legal_range(kind).size() && !timetable.is_full(other);
}

}  // namespace cronlint
