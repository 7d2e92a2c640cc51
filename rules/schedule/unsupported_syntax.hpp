#pragma once

#include <set>

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "core/crontab/words.hpp"
#include "core/dialect/macros.hpp"
#include "core/limits.hpp"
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
          "equal spelling exists, the fix writes it. dcron also drops a job over a faulty `ID=`, "
          "`FREQ=` or `AFTER=`, and `@daily` and its like without an `ID=`.",
      .bad = {"# cronlint: dialect=debian\n5/10 * * * * /opt/poll\n"},
      .good = {"# cronlint: dialect=debian\n5-59/10 * * * * /opt/poll\n"},
      .scope = Scope::schedule,
  };

  /// A part of a file, or a template, may have jobs above that are not seen here.
  void check_file() override {
    knows_all_ids_ = scan().scope >= Scope::file && !scan().is_template();
  }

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
    if (layout().options) {
      check_options(*layout().options);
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
    Diagnostic& diagnostic =
        report(item.span,
               fmt::format("unsupported syntax in {}: {}", field_name(deviation.kind),
                           quote(written(item.span))),
               consequence);
    diagnostic.fix = respell_item(text(), job.schedule, deviation, dialect());
    const bool has_capitals = std::ranges::count_if(written(item.span), is_upper) > 1;
    if (has_capitals && !dialect().schedule.names_ignore_case) {
      diagnostic.help = "names are written as 'mon' or 'Mon'";
    }
  }

  void check_options(const JobOptions& options) {
    if (options.fault) {
      report(options.fault->span, std::string(options.fault->message), dialect().file.bad_line);
    }
    for (const Span name : options.awaited) {
      if (knows_all_ids_ && !ids_.contains(written(name))) {
        report(name, fmt::format("{} does not wait for {}: no job above has that ID",
                                 dialect().label, quote(written(name))))
            .severity = Severity::warning;
      }
    }
    if (!options.id) {
      return;
    }
    if (ids_.size() == most_remembered) {
      knows_all_ids_ = false;
    } else {
      ids_.insert(written(*options.id));
    }
  }

  void report_macro(const Job& job, const Macro& macro) {
    Diagnostic& diagnostic =
        report(job.schedule_span, fmt::format("unsupported macro: {}", macro.name),
               dialect().file.bad_line);
    if (!macro.schedule.empty() && dialect().schedule.fewest_fields() == 5) {
      // "0 0 1 1 *" would run monthly on a version that ignores the month.
      const bool depends_on_version =
          macro.schedule == "0 0 1 1 *" && !dialect().schedule.on_months.empty();
      diagnostic.fix = replacement("write " + quote(macro.schedule),
                                   depends_on_version ? Safety::unsafe : Safety::safe,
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

  /// The `ID=` of each job so far.
  std::set<std::string_view> ids_;
  /// False where a job above may have any ID.
  bool knows_all_ids_ = false;
};

}  // namespace cronlint
