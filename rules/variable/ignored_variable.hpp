#pragma once

#include <unordered_map>
#include <unordered_set>
#include <utility>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/schedule/english.hpp"
#include "rules/analysis/job_comment.hpp"
#include "rules/variable/variable_rule.hpp"

namespace cronlint {

class IgnoredVariable final : public VariableRule {
 public:
  static constexpr RuleInfo info{
      .name = "ignored-variable",
      .family = "variable",
      .level = Severity::warning,
      .summary = "A variable does not have the effect that it seems to have.",
      .explanation =
          "A variable holds only for the jobs below it, so one after the last job does nothing. "
          "`LOGNAME` cannot be set. Debian cron does not act on `CRON_TZ` or `RANDOM_DELAY`. "
          "BusyBox reads only `MAILTO`, `SHELL` and, in 1.37 but not in 1.35, `PATH`. supercronic "
          "gives every job the last value in the file. `TZ` reaches the command but moves no job "
          "on any of them, and gets a note.",
      .bad = {"# cronlint: dialect=debian\nCRON_TZ=Asia/Tokyo\n0 9 * * * /opt/report\n"},
      .good = {"# cronlint: dialect=cronie\nCRON_TZ=Asia/Tokyo\n0 9 * * * /opt/report\n"},
  };

  void check_variable(const Variable& variable) override {
    const VariableBehaviour& behaviour = dialect().variables;
    const std::string_view name = written(variable.name);
    if (!behaviour.are_supported || has_placeholder(name) || parts().export_keyword) {
      return;
    }
    if (!is_in_effect()) {
      report(variable.name,
             fmt::format("{} ignores this line: it reads only {}", dialect().label, list_names()))
          .help = "set the variable in the command";
    } else if (name == "CRON_TZ" && !behaviour.reads_cron_tz) {
      report(
          variable.name,
          fmt::format("{} does not act on CRON_TZ, and runs these jobs by the system's time zone",
                      dialect().label));
    } else if (name == "RANDOM_DELAY" && !behaviour.reads_random_delay) {
      report(variable.name,
             fmt::format("{} does not act on RANDOM_DELAY, and starts these jobs without delay",
                         dialect().label));
    } else if (behaviour.fixed_names.has(name)) {
      report(variable.name, fmt::format("{} sets {} itself, to the name of the job's user",
                                        dialect().label, name));
    } else if (name == "PATH" && !behaviour.on_path.empty()) {
      report(variable.name, std::string(behaviour.on_path)).severity = Severity::note;
    } else if (name == "TZ") {
      first_tz_ = first_tz_.value_or(variable.name);
    }
    if (behaviour.last_value_wins) {
      check_reassignment(variable);
    } else if (last_job_ && !trailing_ && is_in_effect() && !is_reset(name)) {
      trailing_ = variable.name;
    }
    if (!trailing_ && set_.size() < most_remembered) {
      set_.insert(name);
    }
  }

  void check_job(const Job& /*job*/) override {
    last_job_ = entry().span.begin;
    trailing_.reset();
  }

  /// The variable is for a job that is put out of use.
  void check_comment(Span comment) override {
    if (trailing_ && is_commented_job(written(comment))) {
      trailing_.reset();
    }
  }

  void finish() override {
    // A template may yet put jobs after it.
    const bool may_be_followed =
        trailing_ && scan().is_template() &&
        text().substr(text().find('\n', trailing_->end) + 1) !=
            scan().source.text.substr(text().find('\n', trailing_->end) + 1);
    if (trailing_ && !may_be_followed) {
      Diagnostic& diagnostic = report(
          *trailing_, fmt::format("{} is set after the last job, and applies only to jobs below it",
                                  excerpt(written(*trailing_))));
      diagnostic.help = "move it above the jobs that it is for";
      // That is mostly where the mail goes anyway.
      diagnostic.severity =
          variable_value(written(*trailing_)) == "root" ? Severity::note : Severity::warning;
    }
    if (first_tz_ && scan().environment.zone().empty()) {
      report(*first_tz_, "TZ is passed to the commands, but does not change when they run")
          .severity = Severity::note;
    }
  }

 private:
  /// Some files put MAILTO back as it was, for whatever may be appended.
  [[nodiscard]] bool is_reset(std::string_view name) const {
    return set_.contains(name) && is_one_of(written(entry().variable.value), {"", "root"});
  }

  [[nodiscard]] std::string list_names() const {
    std::vector<std::string> names;
    for (const std::string_view name : dialect().variables.only_names.all()) {
      names.push_back(std::string(name) + "=");
    }
    return english_list(names);
  }

  void check_reassignment(const Variable& variable) {
    if (earlier_.size() >= most_remembered && !earlier_.contains(written(variable.name))) {
      return;
    }
    const auto [slot, is_new] = earlier_.try_emplace(written(variable.name), variable);
    const Variable before = std::exchange(slot->second, variable);
    if (!is_new && last_job_ > before.span.begin &&
        written(before.value) != written(variable.value)) {
      report(
          variable.name,
          fmt::format(
              "{} gives every job the last value of {}, so the one on line {} is never used",
              dialect().label, excerpt(written(variable.name)), scan().line_of(before.span.begin)))
          .related = RelatedSpan{before.span, "the earlier value"};
    }
  }

  std::optional<Span> first_tz_;
  std::optional<std::size_t> last_job_;
  /// The first since the last job.
  std::optional<Span> trailing_;
  std::unordered_set<std::string_view> set_;
  std::unordered_map<std::string_view, Variable> earlier_;
};

}  // namespace cronlint
