#pragma once

#include <functional>

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/schedule/day_logic_trick.hpp"

namespace cronlint {

class DayFieldsCombine final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "day-fields-combine",
      .family = "schedule",
      .level = Severity::warning,
      .summary = "Both day fields are set, and a day needs to match only one.",
      .explanation =
          "`0 3 1-7 * 2` is not the first Tuesday: it runs on each of the first seven days and on "
          "every Tuesday. Keep one field and test the other in the command. Debian cron and cronie "
          "do require both if either begins with `*`, which other daemons do not; that gets a "
          "note. The versions of dcron disagree about such a job.",
      .bad = {"0 3 1-7 * 2 /opt/report\n"},
      .good = {"0 3 1-7 * * [ \"$(date +\\%w)\" = 2 ] && /opt/report\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    const Span span{job.schedule[FieldKind::day_of_month].span.begin,
                    job.schedule[FieldKind::day_of_week].span.end};
    if (schedule().reading.counts_weekdays) {
      report_counted_weekdays(span);
      return;
    }
    if (!schedule().is_sound(FieldKind::day_of_month) ||
        !schedule().is_sound(FieldKind::day_of_week)) {
      return;
    }
    const bool all_dates = timetable().is_full(FieldKind::day_of_month);
    const bool all_weekdays = timetable().is_full(FieldKind::day_of_week);
    if (timetable().day_logic == DayLogic::either && !(all_dates && all_weekdays)) {
      const std::string advice =
          all_dates || all_weekdays
              ? fmt::format("write '*' as the {}", all_dates ? "day of month" : "day of week")
              : advise();
      report(
          span,
          fmt::format("a day needs to match only one of the two day fields, so {} runs this {}; {}",
                      dialect().label, describe_own_days(), advice));
    } else if (dialect().schedule.day_logic_is_known && !all_dates && !all_weekdays &&
               !is_day_logic_trick(job.schedule, FieldKind::day_of_month, timetable()) &&
               !is_day_logic_trick(job.schedule, FieldKind::day_of_week, timetable())) {
      report(span,
             fmt::format("a day field begins with '*', so both must match on {}, and this runs {}; "
                         "{} would take either",
                         labels_of(daemons_behind(dialect()), heeds_star), describe_own_days(),
                         labels_of(daemons_behind(generic_dialect()), std::not_fn(heeds_star))))
          .severity = Severity::note;
    }
  }

 private:
  void report_counted_weekdays(Span span) {
    if (schedule().reading.verdict == Verdict::accepted && layout().opaque_words == 0) {
      report(span, fmt::format("both day fields are set: {} {}", dialect().label,
                               dialect().schedule.on_both_day_fields))
          .help = "write '*' in one of them, and test that day in the command";
    }
  }

  static bool heeds_star(const Dialect& daemon) {
    return daemon.schedule.unrestricted == ScheduleSyntax::Unrestricted::begins_with_star;
  }

  [[nodiscard]] std::string describe_own_days() const {
    Timetable days = timetable();
    for (const FieldKind other : {FieldKind::month, FieldKind::year}) {
      days[other] = schedule().is_sound(other) ? days[other] : all_values(other);
    }
    return describe_days(days);
  }

  [[nodiscard]] std::string advise() const {
    const std::vector<int> dates = timetable()[FieldKind::day_of_month].values();
    const std::vector<int> weekdays = timetable()[FieldKind::day_of_week].values();
    if (weekdays.size() != 1) {
      return "to require both, write '*' as the day of week and test the weekday in the command";
    }
    std::string goal = "to require both";
    if (dates.size() == 7 && dates.back() - dates.front() == 6 && dates.back() % 7 == 0) {
      const int nth = dates.back() / 7;
      goal = fmt::format("for the {} {}", ordinal_words.at(static_cast<std::size_t>(nth - 1)),
                         weekday_name(weekdays.front()));
      if (dialect().is_exact() &&
          dialect().schedule.calendar_items != ScheduleSyntax::CalendarItems::refused) {
        return fmt::format("{}, write '*' as the day of month and '{}#{}' as the day of week", goal,
                           weekdays.front(), nth);
      }
    }
    return fmt::format(
        "{}, write '*' as the day of week and begin the command with [ \"$(date +{}%w)\" = {} ] &&",
        goal, dialect().command.percent_ends_command ? "\\" : "", weekdays.front());
  }
};

}  // namespace cronlint
