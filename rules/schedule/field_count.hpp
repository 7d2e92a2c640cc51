#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/text/lookalike.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class FieldCount final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "field-count",
      .family = "schedule",
      .level = Severity::error,
      .summary = "The schedule has too few or too many fields.",
      .explanation =
          "A crontab line has five fields. With four, the command is read as the weekday; with "
          "six, as Quartz and Spring write them, the last one is read as the command. supercronic "
          "takes a sixth field for the year, and wants seven to get seconds, so six that end in "
          "`*` get a warning there.",
      .bad = {"0 0 2 * * * /opt/backup\n"},
      .good = {"0 2 * * * /opt/backup\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    if (layout().form == JobLayout::Form::too_few_fields) {
      check_too_few(job);
    } else if (layout().form == JobLayout::Form::too_many_fields) {
      report_too_many(job);
    } else if (layout().words.size() == 6 &&
               dialect().schedule.fields == ScheduleSyntax::Fields::sixth_is_year) {
      check_sixth(layout().words.back());
    }
  }

 private:
  [[nodiscard]] std::string_view expected() const {
    using Fields = ScheduleSyntax::Fields;
    const Fields form = dialect().schedule.fields;
    if (form == Fields::seconds_first) {
      return "6 or 7";
    }
    return form == Fields::five || (form == Fields::five_in_files && !layout().stands_alone)
               ? "5"
               : "5, 6 or 7";
  }

  void check_too_few(const Job& job) {
    // In "*/5* * * *" and "9:30 * * *" the missing field is part of another fault.
    const auto swallows_field = [](const JudgedFault& judged) {
      return judged.fault.kind == GrammarFaultKind::invalid_syntax;
    };
    if (std::ranges::none_of(schedule().faults, swallows_field) &&
        !find_lookalike(text(), job.schedule_span)) {
      report(
          job.schedule_span,
          fmt::format("expected {} schedule fields, found {}", expected(), layout().words.size()),
          dialect().file.bad_line)
          .help =
          dialect().schedule.fewest_fields() == 5
              ? "the fields are minute, hour, day of month, month and day of week"
              : "the fields are second, minute, hour, day of month, month, day of week and, if "
                "wanted, year";
    }
  }

  void report_too_many(const Job& job) {
    const std::vector<Span>& words = layout().words;
    if (written(words.front()).starts_with('@')) {
      report({words[1].begin, words.back().end}, "expected nothing after a macro");
      return;
    }
    const std::size_t allowed = expected() == "5" ? 5 : 7;
    const Span extra{words[allowed].begin, words.back().end};
    std::string message =
        fmt::format("expected {} schedule fields, found {}", expected(), words.size());
    Cost cost = written(extra).starts_with('*') ? dialect().file.star_command : Cost::nothing;
    if (job.user || layout().stands_alone) {
      cost = dialect().file.bad_line;
    }
    if (!layout().stands_alone) {
      message += fmt::format(": {} is read as the {}", quote(written(words[allowed])),
                             kind() == Kind::system ? "user" : "command");
    }
    report(extra, std::move(message), cost).help = allowed == 5 ? advise_on_fields() : "";
  }

  [[nodiscard]] std::string advise_on_fields() const {
    const std::string takers = labels_of(daemons_behind(dialect()), [&](const Dialect& daemon) {
      return kind() == Kind::user && layout().words.size() <= daemon.schedule.most_fields();
    });
    return takers.empty() ? "a crontab has no field for seconds or years"
                          : fmt::format(
                                "only {} has fields for seconds and years; if that is your daemon, "
                                "name it with --dialect",
                                takers);
  }

  void check_sixth(Span sixth) {
    if (schedule().year_begins_command) {
      report(sixth,
             fmt::format("the sixth field must be a year, found {}; {} runs it as the command",
                         quote(written(sixth)), dialect().label));
    } else if (is_one_of(written(sixth), {"*", "?"})) {
      report(sixth, fmt::format(
                        "{} reads six fields as minute to year; to begin with seconds, write seven",
                        dialect().label))
          .severity = Severity::warning;
    }
  }
};

}  // namespace cronlint
