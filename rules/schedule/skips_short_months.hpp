#pragma once

#include <bit>

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class SkipsShortMonths final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "skips-short-months",
      .family = "schedule",
      .level = Severity::note,
      .summary = "The job runs only on days that some months do not have.",
      .explanation =
          "Cron does not move the 29th, 30th or 31st to the end of a shorter month; it passes that "
          "month over. Work for the end of a month can often run on the 1st of the next.",
      .bad = {"0 23 31 * * /opt/invoice\n"},
      .good = {"0 0 1 * * /opt/invoice\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    const int earliest = std::countr_zero(timetable()[FieldKind::day_of_month].bits());
    if (earliest < 29 || earliest > 31 || !schedule().has_sound_days() ||
        timetable().special.any() || timetable().day_logic == DayLogic::either ||
        !timetable().has_days_from(first_year)) {
      return;
    }
    std::vector<std::string> skipped;
    for (const int month : timetable()[FieldKind::month].values()) {
      if (Month(first_year, month).length < earliest) {
        skipped.emplace_back(month_name(month));
      }
    }
    if (!skipped.empty()) {
      report(job.schedule[FieldKind::day_of_month].span,
             fmt::format("this job does not run in {}{}, since there is no {}",
                         english_list(skipped, "or"), earliest == 29 ? " outside leap years" : "",
                         ordinal(earliest)));
    }
  }
};

}  // namespace cronlint
