#pragma once

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "core/crontab/words.hpp"
#include "core/dialect/macros.hpp"
#include "core/schedule/english.hpp"
#include "rules/analysis/respelling.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class UnsupportedSyntax final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "unsupported-syntax",
      .family = "schedule",
      .level = Severity::error,
      .summary = "The chosen daemon refuses or misreads syntax that is valid elsewhere.",
      .explanation =
          "`L`, `W`, `#`, `?`, `~`, `5/10`, weekday 7, some macros and the `-` and `-n` options "
          "each work on some daemons only. The message says what yours does instead. Where an "
          "equal spelling exists, the fix writes it.",
      .bad = {"# cronlint: dialect=debian\n5/10 * * * * /opt/poll\n"},
      .good = {"# cronlint: dialect=debian\n5-59/10 * * * * /opt/poll\n"},
      .scope = Scope::schedule,
  };

  void check_variable(const Variable& variable) override {
    if (!dialect().variables.are_supported) {
      report(variable.name, fmt::format("{} has no variable lines; set {} in the command",
                                        dialect().label, quote(written(variable.name))));
    }
  }

  void check_job(const Job& job) override {
    for (const Deviation& deviation : schedule().deviations) {
      if (deviation.unsupported) {
        report_item(job, deviation);
      }
    }
    if (const auto& conflict = schedule().reading.conflict;
        conflict && layout().form == JobLayout::Form::fields && layout().opaque_words == 0) {
      report(conflict->span, fmt::format("{} {}", dialect().label, conflict->reason));
    }
    if (schedule().macro != nullptr && !knows_macro(dialect(), *schedule().macro)) {
      report_macro(job, *schedule().macro);
    }
    if (const auto prefix = layout().quiet_prefix) {
      check_quiet_prefix(*prefix);
    }
    for (const Span flag : command().flags) {
      if (generic_dialect().command.takes_flag(written(flag)) &&
          !dialect().command.takes_flag(written(flag))) {
        report(flag,
               fmt::format("unsupported option '{}'; {} hands it to the shell, and the job fails",
                           written(flag), dialect().label))
            .fix =
            replacement("remove " + quote(written(flag)), Safety::unsafe,
                        {flag.begin, skip_separators(text(), {flag.end, job.command.end})}, "");
      }
    }
  }

 private:
  void report_item(const Job& job, const Deviation& deviation) {
    const Item& item = *deviation.item;
    Consequence consequence =
        consequence_of(text(), item, deviation.kind, dialect(), schedule().reading);
    if (consequence.cost == Cost::unspecified) {
      consequence.text = fmt::format("{} does not define it", dialect().label);
    } else if (!schedule().has_times && consequence.cost == Cost::nothing) {
      consequence.text = fmt::format("{} misreads it", dialect().label);
    }
    report(item.span,
           fmt::format("unsupported syntax in {}: {}", field_name(deviation.kind),
                       quote(written(item.span))),
           consequence)
        .fix = respell_item(text(), job.schedule, deviation, dialect());
  }

  void report_macro(const Job& job, const Macro& macro) {
    Diagnostic& diagnostic =
        report(job.schedule_span, fmt::format("unsupported macro: {}", macro.name),
               dialect().file.bad_line);
    if (!macro.schedule.empty() && dialect().schedule.fewest_fields() == 5) {
      diagnostic.fix = replacement("write " + quote(macro.schedule), Safety::safe,
                                   job.schedule_span, std::string(macro.schedule));
    }
  }

  void check_quiet_prefix(Span prefix) {
    if (!dialect().file.quiet_prefix) {
      report(prefix, "unsupported '-' before the schedule", dialect().file.bad_line).fix =
          replacement("remove '-'", Safety::unsafe, prefix, "");
    } else if (!scan().is_privileged()) {
      Diagnostic& diagnostic = report(
          prefix, fmt::format("'-' before the schedule works only in system crontabs and root's; "
                              "in another user's, {} drops this line",
                              labels_of(daemons_behind(dialect()), [](const Dialect& daemon) {
                                return daemon.file.quiet_prefix;
                              })));
      diagnostic.severity = scan().owner() ? Severity::error : Severity::warning;
      diagnostic.fix = replacement("remove '-'", Safety::unsafe, prefix, "");
    }
  }
};

}  // namespace cronlint
