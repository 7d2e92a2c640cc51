#pragma once

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/schedule/day_logic_trick.hpp"

namespace cronlint {

class StepExceedsRange final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "step-exceeds-range",
      .family = "schedule",
      .level = Severity::warning,
      .summary = "A step is so long that only the first value is selected.",
      .explanation =
          "A step counts within its field and starts afresh each time round, so `*/90` is minute 0 "
          "of every hour, not every 90 minutes. Write such an interval as several lines. `*/60` "
          "and `*/24` do what was meant, and get a note.",
      .bad = {"*/90 * * * * /opt/sync\n"},
      .good = {"0 0-21/3 * * * /opt/sync\n30 1-22/3 * * * /opt/sync\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    for (const Field& field : job.schedule.fields()) {
      for (const Item& item : field.items) {
        const auto* step = item.as<Step>();
        if (step != nullptr &&
            step->size.number > step->range.last.number - step->range.first.number &&
            schedule().is_sound(field.kind) &&
            !is_day_logic_trick(job.schedule, field.kind, timetable())) {
          check_step(field, item, step->size);
        }
      }
    }
  }

 private:
  void check_step(const Field& field, const Item& item, const Value& size) {
    const ValueSet values = select(item, field.kind, dialect().schedule.sunday).values;
    if (values.size() != 1 || size.number == 1) {
      return;
    }
    const std::string_view name = field_name(field.kind);
    const std::string selected = describe_values(values, field.kind);
    if (size.number <= legal_range(field.kind).size()) {
      report(size.span, fmt::format("step {} selects only {} {}; it is plainer to write just that",
                                    size.number, name, selected))
          .severity = Severity::note;
      return;
    }
    const std::string runs =
        is_time_field(field.kind) ? describe_times(timetable()) : describe_days(timetable());
    report(size.span,
           fmt::format("step {} exceeds the range of {}, so it selects only {}{}", size.number,
                       name, selected, schedule().is_sound() ? " and the job runs " + runs : ""))
        .help =
        "a step starts afresh each time its field does, and cannot carry over into the next";
  }
};

}  // namespace cronlint
