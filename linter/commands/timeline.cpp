#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "linter/commands/job_files.hpp"
#include "linter/commands/run_query.hpp"
#include "linter/report/timeline_chart.hpp"
#include "rules/lint.hpp"

namespace cronlint {
namespace {

/// The line number, and the command from its program on: guards and folders say little.
std::string job_label(const Scan& scan, std::size_t line) {
  const JobScript& script = scan.command().own();
  Span shown = scan.entry().job_layout.stands_alone ? scan.entry().job.schedule_span
                                                    : scan.entry().job.command;
  for (const shell::Call& call : script.calls) {
    if (!call.command->substituted &&
        !is_one_of(call.program, {"", "test", "[", "[[", "cd", "command", "sleep", ".", "source",
                                  "umask", "export"})) {
      const Span word = call.words.front();
      shown.begin =
          script.to_source(Span{word.begin + script.word(word).rfind(call.program), word.end})
              .begin;
      break;
    }
  }
  std::string label = fmt::format("{:>4} {}", line, shown.of(scan.source.text).substr(0, 200));
  std::ranges::replace(label, '\t', ' ');
  return label;
}

void draw_job(const FileEntry& found, const std::string& label, const Zone& zone,
              TimelineChart& chart) {
  const Scan& scan = found.scan;
  const ScheduleAnalysis& schedule = scan.schedule();
  if (found.job_set.is_suspended) {
    chart.add_remark(label, "(suspended)");
  } else if (scan.entry().job_layout.opaque_words != 0) {
    chart.add_remark(label, "(placeholder in the schedule)");
  } else if (!schedule.has_times || schedule.reading.verdict == Verdict::refused) {
    chart.add_remark(label, "(" + describe_fate(schedule) + ")");
  } else if (!schedule.reading.windows.empty()) {
    chart.add_remark(label,
                     fmt::format("(at random: {})", scan.entry().job.schedule_span.of(scan.text)));
  } else if (scan.has_unknown_zone()) {
    chart.add_remark(label, "(unknown zone)");
  } else {
    chart.add_job(label, to_recurrence(schedule.reading.timetable),
                  scan.zone() != nullptr ? *scan.zone() : zone);
  }
}

void draw_file(const JobFile& file, const Zone& zone, TimelineChart& chart) {
  const LineIndex lines(file.text.text);
  std::size_t jobs = 0;
  file.checker.for_each_entry(file.text, [&](const FileEntry& found) {
    if (found.scan.entry().type == Entry::Type::job && ++jobs <= most_reports_per_file) {
      if (jobs == 1) {
        chart.add_heading(file.target.name);
      }
      draw_job(found, job_label(found.scan, lines.line_of(found.line().begin)), zone, chart);
    }
    return true;
  });
  if (jobs > most_reports_per_file) {
    chart.add_remark(fmt::format("{} more jobs", jobs - most_reports_per_file),
                     "(not drawn, and not in the load)");
  }
}

}  // namespace

ExitStatus run_timeline(const Options& options) {
  const auto local = local_setup(options);
  if (!local) {
    return local.error();
  }
  const auto zone = display_zone(options, local->settings);
  if (!zone) {
    return fail(zone.error().message);
  }
  const auto from =
      options.from ? parse_time_option("from", *options.from, *zone) : local->settings.now;
  if (!from) {
    return fail(from.error().message);
  }
  TimelineChart chart(*zone, date_of(zone->to_local(*from)), options.week ? 7 : 1, terminal_width(),
                      {options.uses_color(Stream::output)});
  std::vector<std::string> faulty;
  bool has_found = false;
  const std::vector<Failure> failures = for_each_job_file(options, [&](const JobFile& file) {
    has_found = true;
    draw_file(file, *zone, chart);
    if (file.has(Severity::error) && !options.quiet) {
      faulty.push_back(printable(file.target.name));
    }
  });
  if (!chart.is_empty()) {
    print(chart.render());
  } else if (failures.empty() && !options.quiet) {
    complain(has_found ? "no job to draw" : "no crontab found");
  }
  for (const std::string& name : faulty) {
    complain(name + " has errors, so its jobs may not run as drawn; see 'cronlint check'");
  }
  return report_failures(failures);
}

}  // namespace cronlint
