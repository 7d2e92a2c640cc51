#pragma once

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/schedule/lone_values.hpp"

namespace cronlint {

class EveryMinuteOfHour final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "every-minute-of-hour",
      .family = "schedule",
      .level = Severity::warning,
      .summary = "The minute is `*` although the hour is fixed.",
      .explanation =
          "`* 3 * * *` runs sixty times, from 03:00 to 03:59, and `* */1 * * *` is not once an "
          "hour. A stretch of hours such as `* 9-17 * "
          "* *` is taken to be meant. The same goes for seconds under a fixed minute. The unsafe "
          "fix writes 0.",
      .bad = {"* */6 * * * /opt/backup\n"},
      .good = {"0 */6 * * * /opt/backup\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    check_pair(job.schedule[FieldKind::second], job.schedule[FieldKind::minute]);
    check_pair(job.schedule[FieldKind::minute], job.schedule[FieldKind::hour]);
  }

 private:
  [[nodiscard]] std::string describe_count() const {
    if (const int least = dialect().schedule.least_minutes; least > 0) {
      return fmt::format("up to {} times", 60 / least);
    }
    return "60 times";
  }

  void check_pair(const Field& fine, const Field& field) {
    const FieldKind coarse = field.kind;
    if (written(fine.span) != "*" || !schedule().is_sound(coarse)) {
      return;
    }
    const ValueSet& values = timetable()[coarse];
    if (selects_lone_values(field, timetable(), text())) {
      report(fine.span,
             fmt::format("'*' as {} runs this {} in {} {}; to run it once, write 0",
                         to_string(fine.kind), describe_count(),
                         values.size() == 1 ? "that" : "each selected", to_string(coarse)))
          .fix = replacement("write '0'", Safety::unsafe, fine.span, "0");
    }
  }
};

}  // namespace cronlint
