#pragma once

#include <fmt/format.h>

#include "core/dialect/item_reading.hpp"
#include "core/schedule/english.hpp"
#include "rules/analysis/respelling.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class NonPortable final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "non-portable",
      .family = "schedule",
      .level = Severity::warning,
      .summary = "Debian cron, cronie and BusyBox do not all read this as written.",
      .explanation =
          "Without a dialect, cronlint cannot know whether `L`, `W`, `#`, `?`, `~`, `5/10`, `-` or "
          "`-n` will work, so it says which daemon does what. Name your daemon to get a verdict "
          "instead. Under `busybox` and `dcron` it also reports `*/N` as day of month, which there "
          "counts from "
          "0. What the versions of one daemon read differently, such as `1,L` in Quartz, gets a "
          "note.",
      .bad = {"0 0 * * 5#3 /opt/report\n"},
      .good = {"# cronlint: dialect=supercronic\n0 0 * * 5#3 /opt/report\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    readings_.clear();
    for (const Deviation& deviation : schedule().deviations) {
      if (!deviation.unsupported) {
        check_item(job, deviation);
      }
    }
    if (dialect().is_exact()) {
      check_versions();
      return;
    }
    if (layout().stands_alone && job.schedule[FieldKind::second].present()) {
      check_weekday_numbers(job);
    }
    if (const auto prefix = layout().quiet_prefix; prefix && scan().is_privileged()) {
      report_prefix(*prefix);
    }
    for (const Span flag : command().flags) {
      const auto takes_it = [&](const Dialect& daemon) {
        return daemon.command.takes_flag(written(flag));
      };
      if (takes_it(dialect())) {
        report(flag,
               fmt::format("'{}' before the command works only on {}; elsewhere the job fails",
                           written(flag), labels_of(daemons_behind(dialect()), takes_it)));
      }
    }
  }

 private:
  /// A note, since the job is right for one of the versions, and nothing tells which is installed.
  void check_versions() {
    const Reading& reading = schedule().reading;
    if (reading.version_difference && reading.verdict == Verdict::accepted &&
        layout().opaque_words == 0) {
      const auto& [span, reason] = *reading.version_difference;
      report(span, fmt::format("{} {}", dialect().label, reason)).severity = Severity::note;
    }
  }

  void report_prefix(Span prefix) {
    const Dialects daemons = common_daemons(dialect());
    const auto takes_it = [](const Dialect& daemon) { return daemon.file.quiet_prefix; };
    const auto cost_on = [&](const Dialect& daemon) {
      return takes_it(daemon) ? Cost::nothing : daemon.file.bad_line;
    };
    report(prefix, fmt::format("'-' before the schedule works only on {}; {}",
                               labels_of(daemons, takes_it), describe_costs(daemons, cost_on)));
  }

  /// A schedule with seconds is mostly for a scheduler that counts weekdays from 1.
  void check_weekday_numbers(const Job& job) {
    if (!schedule().is_sound()) {
      return;
    }
    for (const Dialect* implementation : implementations()) {
      const Dialect& daemon = *implementation;
      if (daemon.schedule.sunday == dialect().schedule.sunday) {
        continue;
      }
      const Reading reading = read_schedule(text(), job.schedule, daemon);
      const std::string days = describe_days(reading.timetable);
      if (reading.verdict == Verdict::accepted && days != describe_days(timetable())) {
        report(job.schedule[FieldKind::day_of_week].span,
               fmt::format("{0} counts Sunday as {1} and runs this {2}, not {3}; if it is for {0}, "
                           "say --dialect {4}",
                           daemon.label, daemon.schedule.sunday, days, describe_days(timetable()),
                           daemon.name));
      }
    }
  }

  void check_item(const Job& job, const Deviation& deviation) {
    const Item& item = *deviation.item;
    std::string message = quote(written(item.span));
    if (item.transposed) {
      message += fmt::format(" is usually written '{}'; no cron daemon reads it this way round",
                             to_string(item, deviation.kind));
    } else if (dialect().is_exact()) {
      message += fmt::format(
          " counts from day 0 on {}, which selects {}, not {}", dialect().label,
          first_days(read_item(text(), item, deviation.kind, dialect().schedule).selection.values),
          first_days(select(item, deviation.kind).values));
    } else if (layout().words.size() == 5) {
      message += fmt::format(" in {} is not portable: {}", field_name(deviation.kind),
                             describe_daemons(job, deviation));
    } else {
      // Six or seven fields are not for these daemons in the first place.
      return;
    }
    Diagnostic& diagnostic = report(item.span, std::move(message));
    diagnostic.fix = respell_item(text(), job.schedule, deviation, dialect());
    diagnostic.help =
        dialect().is_exact()
            ? ""
            : "name your daemon with --dialect, or with a '# cronlint: dialect=NAME' comment";
  }

  static std::string first_days(ValueSet days) {
    days.erase(0);
    std::vector<std::string> shown;
    for (const int day : days.values()) {
      if (shown.size() == 3) {
        return "days " + join(shown, ", ") + " and so on";
      }
      shown.push_back(std::to_string(day));
    }
    return shown.empty() ? "no day" : (shown.size() == 1 ? "day " : "days ") + english_list(shown);
  }

  std::string describe_daemons(const Job& job, const Deviation& deviation) {
    std::vector<std::string> outcomes;
    const Dialects daemons = common_daemons(dialect());
    for (std::size_t index = 0; index < daemons.size(); ++index) {
      const Dialect& daemon = *daemons[index];
      if (readings_.size() == index) {
        readings_.push_back(read_schedule(text(), job.schedule, daemon));
      }
      const ItemReading read = read_item(text(), *deviation.item, deviation.kind, daemon.schedule);
      if (!read.error && !read.stops_at &&
          (read.window || read.selection == select(*deviation.item, deviation.kind))) {
        outcomes.push_back(fmt::format("{} reads it as meant", daemon.label));
        continue;
      }
      const Consequence consequence =
          consequence_of(text(), *deviation.item, deviation.kind, daemon, readings_[index]);
      std::string outcome = schedule().has_times ? consequence.text : "";
      outcome = outcome.empty() ? describe_cost(daemon, consequence.cost) : outcome;
      outcomes.push_back(outcome.empty() ? fmt::format("{} misreads it", daemon.label) : outcome);
    }
    return join(outcomes, "; ");
  }

  /// Of this job, by each of the common daemons.
  std::vector<Reading> readings_;
};

}  // namespace cronlint
