#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class NeverRuns final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "never-runs",
      .family = "schedule",
      .level = Severity::error,
      .summary = "The schedule has no time left to run at.",
      .explanation =
          "Its years are all past, or its date does not exist. An impossible date such as 30 "
          "February is only a warning, since people park jobs that way; a commented-out line says "
          "so more plainly.",
      .bad = {"0 0 31 4 * /opt/month-end\n"},
      .good = {"0 0 30 4 * /opt/month-end\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    const Field& years = job.schedule[FieldKind::year];

    const bool has_common_day =
        (timetable()[FieldKind::day_of_month].bits() & (day_bit(29) - 1)) != 0 &&
        !timetable().special.any();
    if (!is_judgeable() || (has_common_day && !years.present())) {
      return;
    }
    Timetable in_any_year = timetable();
    in_any_year[FieldKind::year] = all_values(FieldKind::year);
    if (!timetable().has_days_from(first_year)) {
      const Span days{job.schedule[FieldKind::day_of_month].span.begin,
                      job.schedule[FieldKind::month].span.end};
      const bool year_matters = in_any_year.has_days_from(first_year);
      report(days, fmt::format("this job never runs: no such day exists in {}{}", describe_months(),
                               year_matters ? " of these years" : ""))
          .severity = Severity::warning;
    } else if (years.present() && schedule().is_sound() &&
               !next_run(to_recurrence(timetable()), Zone{},
                         scan().settings.now - std::chrono::days{1})) {
      report(years.span, fmt::format("this job never runs again: all its times in {} are past",
                                     excerpt(written(years.span))));
    }
  }

 private:
  /// A day field that is merely not portable still has a certain meaning.
  [[nodiscard]] bool is_judgeable() const {
    if (schedule().reading.counts_weekdays) {
      return false;
    }
    return schedule().has_sound_days() ||
           (schedule().has_times && schedule().reading.verdict == Verdict::accepted &&
            schedule().faults.empty() && !schedule().deviations.empty() &&
            std::ranges::none_of(schedule().deviations, &Deviation::unsupported));
  }

  [[nodiscard]] std::string describe_months() const {
    return timetable().is_full(FieldKind::month)
               ? "any month"
               : describe_values(timetable()[FieldKind::month], FieldKind::month);
  }
};

}  // namespace cronlint
