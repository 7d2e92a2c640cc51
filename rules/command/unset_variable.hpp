#pragma once

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "rules/engine/command_rule.hpp"

namespace cronlint {

class UnsetVariable final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "unset-variable",
      .family = "command",
      .level = Severity::warning,
      .summary = "The command uses a variable that is not set for it.",
      .explanation =
          "Debian cron sets only `HOME`, `LOGNAME`, `PATH` and `SHELL`, so `$USER` is empty; "
          "without a dialect that is a note. A variable of the crontab holds only for the jobs "
          "below it. Nothing is reported that a sourced file or a container may set.",
      .bad = {"# cronlint: dialect=debian\n0 2 * * * /opt/backup --to /backup/$USER\n"},
      .good = {"# cronlint: dialect=debian\n0 2 * * * /opt/backup --to /backup/$LOGNAME\n"},
  };

  void check_variable(const Variable& variable) override {
    if (const auto use = uses_.find(written(variable.name));
        use != uses_.end() && variable_value(use->first)) {
      set_later_.emplace_back(use->second, variable.name);
      uses_.erase(use);
    }
  }

  /// A variable after the last job is another rule's.
  void check_job(const Job& job) override {
    for (const auto& [use, name] : set_later_) {
      report(use, fmt::format("{} is empty here, since it is set only further down, on line {}",
                              excerpt(written(name)), scan().line_of(name.begin)))
          .related = RelatedSpan{name, "it is set here"};
    }
    set_later_.clear();
    CommandRule::check_job(job);
  }

 private:
  void check_script() override {
    for (const Span expansion :
         std::span(syntax().expansions)
             .first(std::min(syntax().expansions.size(), most_reports_per_line))) {
      const std::string_view text = word(expansion);
      const std::string_view name =
          text.starts_with("${") ? text.substr(2, text.size() - 3) : text.substr(1);
      if (text.starts_with('$') && consists_of(name, is_identifier) && !is_digit(name.front()) &&
          !variable_value(name) && !is_one_of(name, {"HOME", "LOGNAME", "PATH", "SHELL", "PWD"})) {
        check_use(expansion, name);
      }
    }
  }

  void check_use(Span span, std::string_view name) {
    const shell::Call* call = call_at(script(), span.begin);
    if (call == nullptr || variable_value("BASH_ENV") || (name != "USER" && uses_.contains(name)) ||
        may_set_shell_variable(script(), *call, name)) {
      return;
    }
    if (name != "USER") {
      if (uses_.size() < most_remembered && !dialect().variables.last_value_wins) {
        uses_.emplace(name, script().to_source(span));
      }
      return;
    }
    const std::string daemons = labels_of(daemons_behind(dialect()), [&](const Dialect& daemon) {
      return !daemon.variables.preset_names.empty() && !daemon.variables.preset_names.has(name);
    });
    if (!daemons.empty() && !(entry().job.user && contains(written(*entry().job.user), '$'))) {
      report_word(
          span, fmt::format("USER is empty on {}, which sets LOGNAME instead", daemons),
          rewrite({span.begin + word(span).find('U'), span.begin + word(span).find('R') + 1},
                  "LOGNAME"))
          .severity = dialect().is_exact() ? Severity::warning : Severity::note;
    }
  }

  /// The first of each variable that is not set.
  std::map<std::string, Span, std::less<>> uses_;
  std::vector<std::pair<Span, Span>> set_later_;
};

}  // namespace cronlint
