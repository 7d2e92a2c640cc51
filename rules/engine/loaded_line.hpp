#pragma once

#include <algorithm>
#include <utility>

#include "core/text/ascii.hpp"
#include "core/text/lookalike.hpp"
#include "rules/analysis/assignment.hpp"
#include "rules/analysis/date_format.hpp"
#include "rules/analysis/literal_job.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

/// One line of a file as one daemon reads it. A comment above it is passed over.
class LoadedLine {
 public:
  LoadedLine(std::string_view line, const Dialect& daemon, Kind kind)
      // Two line feeds, so that a CR in the line ends none.
      : source_{without_ignored_export(line, daemon) + "\n\n"},
        settings_{.dialect = std::string(daemon.name), .kind = kind},
        scan_(source_, settings_) {
    while (scan_.advance() && scan_.entry().type == Entry::Type::comment) {
    }
  }

  [[nodiscard]] bool is_job() const { return scan_.entry().type == Entry::Type::job; }

  /// Null unless the daemon reads the schedule as it is written.
  [[nodiscard]] const Timetable* times() const {
    const ScheduleAnalysis& schedule = scan_.schedule();
    const bool works = is_job() && schedule.reading.verdict == Verdict::accepted &&
                       std::ranges::all_of(schedule.faults, &JudgedFault::harmless) &&
                       std::ranges::none_of(schedule.deviations, &Deviation::unsupported) &&
                       !find_lookalike(scan_.text, scan_.entry().job.schedule_span);
    return works ? &schedule.reading.timetable : nullptr;
  }

  /// Null where the daemon itself breaks the command, by cutting it at a `%`.
  [[nodiscard]] const CommandAnalysis* command() const {
    if (!is_job() || scan_.command().percent == CommandAnalysis::Percent::breaks_syntax ||
        is_cut_inside_date_format()) {
      return nullptr;
    }
    return &scan_.command();
  }

  /// Whether the daemon sets a variable here though the line shows none, as for a no-break space
  /// before `= 6`.
  [[nodiscard]] bool is_hidden_variable() const {
    const std::string_view line = last_line();
    const auto is_name = [](char byte) { return byte != '=' && !is_blank(byte); };
    const std::size_t name_size = skip(line, 0, is_name);
    const bool assigns = byte_at(line, skip(line, name_size, is_blank)) == '=';
    return assigns && !line.starts_with('#') && scan_.entry().type != Entry::Type::variable;
  }

  [[nodiscard]] bool costs_file() const {
    const Entry& entry = scan_.entry();
    return is_job() || entry.type == Entry::Type::unrecognized
               ? costs_file_as_job(entry.line.content.of(scan_.text), scan_.dialect, scan_.kind)
               : variable_cost() == Cost::file;
  }

  /// Whether the line is surely no fault to a daemon that refuses a file over one.
  [[nodiscard]] bool is_surely_taken() const {
    const std::string_view line = last_line();
    if (line.empty() || line.starts_with('#')) {
      return true;
    }
    if (contains(line, '\r')) {
      return false;  // The scan may end the line there, though the daemon does not.
    }
    if (!variable().first.empty()) {
      return true;
    }
    return !has_unknown_flag() && !costs_file_as_job(line, scan_.dialect, scan_.kind);
  }

  [[nodiscard]] bool has_shell_error() const {
    return is_job() && scan_.command().has_syntax_error();
  }
  [[nodiscard]] std::string_view written_command() const {
    return scan_.entry().job.command.of(source_.text);
  }

  /// All that follows a job's schedule: the user and the command.
  [[nodiscard]] std::string_view written_work() const {
    const Entry& entry = scan_.entry();
    return trim(Span{entry.job.schedule_span.end, entry.line.content.end}.of(source_.text));
  }

  /// What it costs, if this is a variable line that the daemon cannot read.
  [[nodiscard]] Cost variable_cost() const {
    const AssignmentParts& parts = scan_.entry().assignment_parts;
    const Dialect& daemon = scan_.dialect;
    if (scan_.entry().type != Entry::Type::variable) {
      return Cost::nothing;
    }
    if (parts.export_keyword) {
      return daemon.file.bad_line;
    }
    if (parts.written_value.empty()) {
      return daemon.variables.bare_value;
    }
    return parts.quote_is_open || !parts.after_quote.empty() ? daemon.variables.bad_quotes
                                                             : Cost::nothing;
  }

  /// The name, with whatever invisible stands before it, and the value. Both are empty if none is
  /// set.
  [[nodiscard]] std::pair<std::string_view, std::string_view> variable() const {
    const Entry& entry = scan_.entry();
    if (entry.type != Entry::Type::variable || variable_cost() != Cost::nothing ||
        !is_loaded(scan_.text, entry, scan_.dialect)) {
      return {};
    }
    return {trim(Span{entry.line.content.begin, entry.variable.name.end}.of(scan_.text)),
            held_value(scan_.text, entry, scan_.dialect).of(scan_.text)};
  }

 private:
  /// FreeBSD takes `export` for a bad minute and reads on, so `export A=1` sets the variable there.
  static std::string without_ignored_export(std::string_view lines, const Dialect& daemon) {
    constexpr std::string_view keyword = "export";
    const auto is_unseen = [](char byte) { return is_blank(byte) || !is_ascii(byte); };
    const std::size_t last_line = lines.rfind('\n') + 1;
    const std::string_view rest = lines.substr(skip(lines, last_line, is_unseen));
    const bool has_keyword = rest.starts_with(keyword) && is_blank(byte_at(rest, keyword.size()));
    if (!has_keyword || daemon.schedule.after_error != ScheduleSyntax::AfterError::starts_anew) {
      return std::string(lines);
    }
    return std::string(lines.substr(0, last_line)).append(rest.substr(keyword.size()));
  }

  /// The line as the daemon gets it. The scan may take it for a comment, and have passed over it.
  [[nodiscard]] std::string_view last_line() const {
    const std::string_view lines = scan_.text.substr(0, scan_.text.size() - 2);
    return trim(lines.substr(lines.rfind('\n') + 1));
  }

  [[nodiscard]] bool has_unknown_flag() const {
    std::string_view rest = is_job() ? written_command() : "";
    while (rest.starts_with('-')) {
      const std::string_view flag = rest.substr(0, rest.find_first_of(" \t"));
      if (!scan_.dialect.command.takes_flag(flag)) {
        return true;
      }
      rest = trim(rest.substr(flag.size()));
    }
    return false;
  }

  [[nodiscard]] bool is_cut_inside_date_format() const {
    const CommandAnalysis& command = scan_.command();
    if (command.percent != CommandAnalysis::Percent::cuts_command) {
      return false;
    }
    const std::size_t first = command.percents.front();
    const Span percent = command.own().to_source(Span{first, first + 1});
    return std::ranges::any_of(find_date_formats(command),
                               [&](Span format) { return format.contains(percent.begin); });
  }

  SourceText source_;
  Settings settings_;
  Scan scan_;
};

}  // namespace cronlint
