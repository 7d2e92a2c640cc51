#pragma once

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class UnevenStep final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "uneven-step",
      .family = "schedule",
      .level = Severity::note,
      .summary = "A step does not divide its field, so the gaps between runs differ.",
      .explanation =
          "`*/45` runs at :00 and :45, which is after 45 minutes and then after 15. As day of "
          "month, every step starts again on the 1st.",
      .bad = {"*/45 * * * * /opt/sync\n"},
      .good = {"*/30 * * * * /opt/sync\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    for (const Field& field : job.schedule.fields()) {
      const auto* step = field.items.size() == 1 ? field.items.front().as<Step>() : nullptr;
      if (step != nullptr && field.kind != FieldKind::year && schedule().is_sound(field.kind)) {
        check_step(field, *step);
      }
    }
  }

 private:
  void check_step(const Field& field, const Step& step) {
    const Bounds bounds = legal_range(field.kind);
    const int size = step.size.number;
    const bool spans_field =
        step.range.last.number >= bounds.max && step.range.first.number - bounds.min < size;
    if (!spans_field || size < 2 || bounds.size() % size == 0 ||
        timetable()[field.kind].size() < 2) {
      return;
    }
    const std::vector<int> values = timetable()[field.kind].values();
    if (field.kind == FieldKind::day_of_month) {
      report(field.span,
             fmt::format("{} is not every {} days: it starts again on the {} of each month",
                         quote(written(field.span)), size, ordinal(values.front())));
      return;
    }
    const std::string selected = describe_values(timetable()[field.kind], field.kind);
    report(field.span, fmt::format("{} in {} selects {}, so one gap is {} instead of {}",
                                   quote(written(field.span)), field_name(field.kind), selected,
                                   bounds.size() - values.back() + values.front(), size));
  }
};

}  // namespace cronlint
