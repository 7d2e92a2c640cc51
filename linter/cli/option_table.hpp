#pragma once

#include <array>
#include <string_view>

#include "core/dialect/dialect.hpp"
#include "linter/cli/options.hpp"
#include "linter/config/choices.hpp"

namespace cronlint {

struct ActionSpec {
  std::string_view name;
  std::string_view usage;
  std::string_view meaning;
  /// What its own help ends with.
  std::string_view details;
  /// The word once meant a file, and still does where there is one.
  bool yields_to_file = false;
};

/// In the order of `Action`.
inline constexpr auto action_specs = std::to_array<ActionSpec>({
    {"check", "[check] [OPTIONS] [PATH...]", "check files, folders, or - for standard input",
     "Without a PATH, it reads piped input, or else walks the current folder.\nExamples: cronlint "
     "--fix jobs.cron\n          crontab -l | cronlint\n"},
    {"explain", "explain [OPTIONS] SCHEDULE", "meaning, fields, next runs, each daemon's reading",
     "SCHEDULE may also be a phrase, a job's whole line, a file or the name of a rule.\nExample: "
     "cronlint explain '0 3 1-7 * 2'\n"},
    {"next", "next [OPTIONS] SCHEDULE", "run times, one a line",
     "SCHEDULE may also be a phrase.\nExample: cronlint next --tz Europe/Berlin --count 3 '30 2 * "
     "* *'\n"},
    {"convert", "convert --to cron|phrase TEXT", "between a schedule and an English phrase",
     "Example: cronlint convert --to cron 'weekdays at 9am'\n"},
    {"list", "list [OPTIONS] [PATH...]", "every job, with its next run",
     "Without a PATH, it reads piped input, or else walks the current folder.\nExample: sudo "
     "cronlint list --host\n",
     true},
    {"timeline", "timeline [OPTIONS] PATH...", "a picture of when the jobs run",
     "Example: cronlint timeline --week /etc/cron.d\n"},
    {"rules", "rules [NAME]", "the list of rules, or one rule's page",
     "NAME may also be a family.\nExample: cronlint rules unescaped-percent\n"},
    {"lsp", "lsp", "language server on standard input and output",
     "An editor starts this by itself.\n"},
});

constexpr const ActionSpec& spec_of(Action action) {
  return action_specs.at(static_cast<std::size_t>(action));
}

struct OptionSpec {
  std::string_view name;
  /// What help calls its value. Empty for a flag.
  std::string_view value;
  /// The commands that take it; empty for all.
  WordList actions;
  std::string_view meaning;
  /// Null where any value will do.
  std::vector<std::string_view> (*choices)() = nullptr;
};

std::vector<std::string_view> format_names();
/// In the order of `ColumnUnit`.
std::vector<std::string_view> column_unit_names();
std::vector<std::string_view> color_choices();

inline constexpr auto option_specs = std::to_array<OptionSpec>({
    {"dialect", "NAME", "check list explain next convert timeline lsp",
     "the daemon that will read the schedules (default: as the files tell, else generic)",
     dialect_names},
    {"kind", "KIND", "check list timeline lsp",
     "in a system crontab a user follows the schedule (default: auto)", kind_names},
    {"format", "FORMAT", "check explain next list",
     "default: rich on a terminal, else text; the CI formats are only for check", format_names},
    {"column-unit", "UNIT", "check", "what columns count (default: char)", column_unit_names},
    {"fail-on", "LEVEL", "check", "the least severity that gives exit status 1 (default: error)",
     failing_levels},
    {"enable", "NAMES", "check explain next lsp",
     "turn on rules, families or all, comma-separated"},
    {"disable", "NAMES", "check explain next lsp",
     "turn off rules, families or all, comma-separated"},
    {"fix", "", "check", "apply safe fixes"},
    {"unsafe-fixes", "", "check", "apply unsafe fixes too"},
    {"diff", "", "check", "print the fixes as a unified diff instead"},
    {"host", "", "check list timeline", "this machine's crontabs, as installed"},
    {"root", "DIR", "check list timeline", "those of an image unpacked at DIR"},
    {"stdin-filename", "PATH", "check list timeline", "treat standard input as this file"},
    {"exclude", "PATTERN", "check list timeline lsp",
     "pass over what matches, as in .gitignore; may be repeated"},
    {"force-exclude", "", "check", "skip named files that are excluded or only look like crontabs"},
    {"only-crontabs", "", "check", "of the named files, check those that a walk would"},
    {"config", "FILE", "", "use this in place of the nearest .cronlint.toml"},
    {"no-config", "", "", "read no .cronlint.toml"},
    {"from", "TIME", "explain next timeline",
     "runs after this ISO 8601 time (default: now); timeline's first day"},
    {"to", "TIME", "explain next convert",
     "runs up to and including this time; for convert, cron or phrase"},
    {"count", "N", "explain next", "how many runs (default: 5, or all up to --to)"},
    {"previous", "", "explain next", "go backwards"},
    {"tz", "ZONE", "explain next list timeline", "a time zone such as Europe/Berlin"},
    {"strict", "", "convert",
     "take only hron, and give its published results even where they are inexact"},
    {"week", "", "timeline", "show seven days instead of one"},
    {"stdio", "", "lsp", "has no effect; some editors pass it"},
    {"clientProcessId", "PID", "lsp", "exit when the editor with this process id has gone"},
    {"color", "WHEN", "", "default: auto, which honours NO_COLOR", color_choices},
    {"quiet", "", "", "no summary (-q)"},
    {"verbose", "", "", "log to standard error (-v, -vv)"},
    {"version", "", "", "print the version; with -v, also a checksum of its sources"},
    {"help", "", "", "print this help (-h)"},
});

constexpr bool takes_option(Action action, const OptionSpec& option) {
  return option.actions.empty() || option.actions.has(spec_of(action).name);
}

/// Its choices joined by `|`, else the name of its value.
std::string describe_value(const OptionSpec& option);

}  // namespace cronlint
