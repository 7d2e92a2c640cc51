#pragma once

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/schedule/lone_values.hpp"

namespace cronlint {

class EveryMinuteOfDay final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "every-minute-of-day",
      .family = "schedule",
      .level = Severity::warning,
      .summary = "The minute and the hour are `*` although the day is fixed.",
      .explanation =
          "`* * 7 * *` runs 1,440 times on the 7th, and `* * */2 * *` as often on every other day. "
          "A stretch of days such as `* * * * 1-5` is taken to be meant. The unsafe fix writes "
          "midnight.",
      .bad = {"* * 7 * * /opt/invoice\n"},
      .good = {"0 0 7 * * /opt/invoice\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    const Field& minute = job.schedule[FieldKind::minute];
    const Field& hour = job.schedule[FieldKind::hour];
    if (written(minute.span) != "*" || written(hour.span) != "*" || !schedule().is_sound()) {
      return;
    }
    const bool steps_months = written(job.schedule[FieldKind::month].span).starts_with("*/") &&
                              !timetable().is_full(FieldKind::month);
    const bool is_singled_out =
        selects_lone_values(job.schedule[FieldKind::day_of_month], timetable(), text()) ||
        selects_lone_values(job.schedule[FieldKind::day_of_week], timetable(), text());
    if ((is_singled_out || steps_months) && timetable().has_days_from(first_year)) {
      report({minute.span.begin, hour.span.end},
             fmt::format("'*' as minute and hour runs this {}, {}; to run it once a day, "
                         "write a time",
                         describe_rate(), describe_days(timetable())))
          .fix = Fix{"write '0 0'", Safety::unsafe, {{minute.span, "0"}, {hour.span, "0"}}};
    }
  }

 private:
  [[nodiscard]] std::string describe_rate() const {
    if (const int least = dialect().schedule.least_minutes; least > 0) {
      return fmt::format("as often as every {} minutes", least);
    }
    return "every minute";
  }
};

}  // namespace cronlint
