#pragma once

#include <fmt/format.h>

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
      .scope = Scope::file,
  };

  void check_job(const Job& /*job*/) override {
    check_ending("job", &FileBehaviour::unterminated_job);
  }
  void check_variable(const Variable& /*variable*/) override {
    check_ending("variable", &FileBehaviour::unterminated_variable);
  }

 private:
  void check_ending(std::string_view what, Cost FileBehaviour::*cost) {
    const Span ending = entry().line.ending;
    // A placeholder may bring its own newline.
    if (ending.empty() && dialect().file.*cost != Cost::nothing && text().back() != opaque_byte) {
      const auto cost_on = [&](const Dialect& daemon) { return daemon.file.*cost; };
      report(ending, fmt::format("no newline after the last {}", what),
             Consequence{
                 cost_on(dialect()),
                 dialect().is_exact() ? "" : describe_costs(daemons_behind(dialect()), cost_on)})
          .fix = replacement("add a newline", Safety::safe, ending, "\n");
    }
  }
};

}  // namespace cronlint
