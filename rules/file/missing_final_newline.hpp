#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class MissingFinalNewline final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "missing-final-newline",
      .family = "file",
      .level = Severity::error,
      .summary = "The last job or variable has no newline after it.",
      .explanation =
          "Debian cron then ignores the whole file, and cronie drops that job. BusyBox and "
          "supercronic do not mind. The fix adds the newline.",
      .bad = {"0 2 * * * /opt/backup"},
      .good = {"0 2 * * * /opt/backup\n"},
  };

  void check_job(const Job& /*job*/) override {
    check_ending("job", dialect().file.unterminated_job);
  }
  void check_variable(const Variable& /*variable*/) override {
    check_ending("variable", dialect().file.unterminated_variable);
  }

 private:
  void check_ending(std::string_view what, Cost cost) {
    const Span ending = entry().line.ending;
    // A placeholder may bring its own newline.
    if (ending.empty() && cost != Cost::nothing && text().back() != opaque_byte) {
      const std::string_view elsewhere =
          what == "job" ? "; debian cron ignores the whole file, and cronie drops this job"
                        : "; debian cron ignores the whole file";
      report(ending,
             fmt::format("no newline after the last {}{}", what, dialect().exact ? "" : elsewhere),
             cost)
          .fix = replacement("add a newline", Safety::safe, ending, "\n");
    }
  }
};

}  // namespace cronlint
