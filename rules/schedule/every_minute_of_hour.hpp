#pragma once

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class EveryMinuteOfHour final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "every-minute-of-hour",
      .family = "schedule",
      .level = Severity::warning,
      .summary = "The minute is `*` although the hour is fixed.",
      .explanation =
          "`* 3 * * *` runs sixty times, from 03:00 to 03:59. A stretch of hours such as `* 9-17 * "
          "* *` is taken to be meant. The same goes for seconds under a fixed minute. The unsafe "
          "fix writes 0.",
      .bad = {"* */6 * * * /opt/backup\n"},
      .good = {"0 */6 * * * /opt/backup\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    check_pair(job.schedule[FieldKind::second], FieldKind::minute);
    check_pair(job.schedule[FieldKind::minute], FieldKind::hour);
  }

 private:
  void check_pair(const Field& fine, FieldKind coarse) {
    if (written(fine.span) != "*" || !schedule().is_sound(coarse)) {
      return;
    }
    const ValueSet& values = timetable()[coarse];
    const bool has_stretch = (values.bits() & values.bits() << 1U) != 0 ||
                             (values.contains(0) && values.contains(legal_range(coarse).max));
    if (!has_stretch) {
      report(fine.span,
             fmt::format("'*' as {} runs this 60 times in {} {}; for once, write 0",
                         to_string(fine.kind), values.size() == 1 ? "that" : "each selected",
                         to_string(coarse)))
          .fix = replacement("write '0'", Safety::unsafe, fine.span, "0");
    }
  }
};

}  // namespace cronlint
