#include <algorithm>

#include "core/text/lookalike.hpp"
#include "linter/commands/job_listing.hpp"
#include "linter/commands/run_query.hpp"
#include "linter/discovery/discovery.hpp"
#include "rules/machine/file_names.hpp"

namespace cronlint {
namespace {

bool is_faulty(const ScheduleAnalysis& schedule) {
  return schedule.reading.verdict != Verdict::accepted || schedule.year_begins_command ||
         !std::ranges::all_of(schedule.faults, &JudgedFault::harmless) ||
         std::ranges::any_of(schedule.deviations, &Deviation::unsupported);
}

ListedJob to_listed(const FileEntry& found, const LineIndex& lines, const Zone& zone) {
  const Scan& scan = found.scan;
  const Job& job = scan.entry.job;
  const ScheduleAnalysis& schedule = scan.schedule;
  const auto written = [&](Span span) { return std::string(span.of(scan.source.text)); };
  ListedJob listed{.line = lines.line_of(found.line().begin),
                   .schedule = written(job.schedule_span),
                   .command = written(job.command)};
  if (job.user) {
    listed.user = written(*job.user);
  } else if (scan.scope == Scope::installed || found.piece.excerpt) {
    listed.user = scan.owner();
  }
  if (scan.entry.job_layout.opaque_words != 0) {
    listed.remark = excerpt(listed.schedule);
  } else if (is_faulty(schedule) || find_lookalike(scan.text, job.schedule_span)) {
    listed.remark = scan.dialect.is_exact() ? "faulty: " + describe_fate(schedule) : "faulty";
  } else {
    listed.description = describe_fate(schedule) + (found.piece.is_suspended ? " (suspended)" : "");
  }
  if (listed.description && schedule.has_times && !scan.has_unknown_zone() &&
      !found.piece.is_suspended) {
    listed.next = next_run(to_recurrence(schedule.reading.timetable),
                           scan.zone() != nullptr ? *scan.zone() : zone, scan.settings.now);
  }
  return listed;
}

/// False if there turns out to be no crontab.
Result<bool, Failure> list_file(const Target& target, const Discovery& discovery, const Zone& zone,
                                JobListing& listing) {
  const auto read = read_target(target);
  if (!read || read->source == nullptr) {
    return read ? Result<bool, Failure>(false) : read.error();
  }
  const SourceText& source = read->text;
  const Checker checker = discovery.checker_for(target, *read->source);
  const auto report = checker.check(source);
  if (!report) {
    return Failure{printable(target.name) + ": " + report.error().message};
  }
  const auto count = [&](Severity severity) {
    return std::ranges::count(report->diagnostics, severity, &Diagnostic::severity);
  };
  if (target.origin == Target::Origin::unread) {
    if (target.installation->place == Place::periodic && !is_parked_name(base_name(target.name))) {
      listing.add_script(target.name, count(Severity::error) + count(Severity::warning) > 0);
    }
    return false;
  }
  listing.add_file({target.name, checker.source->name, report->dialect, report->kind,
                    checker.explain_dialect(source), count(Severity::error) > 0});
  const LineIndex lines(source.text);
  checker.for_each_entry(source, [&](const FileEntry& found) {
    if (found.scan.entry.type == Entry::Type::job) {
      listing.add_job(to_listed(found, lines, zone));
    }
    return !output_has_failed();
  });
  return true;
}

}  // namespace

ExitStatus run_list(const Options& options) {
  if (options.format != nullptr && options.format->is_for_ci) {
    return fail("list has only the formats text, rich and json");
  }
  const auto local = local_setup(options);
  if (!local) {
    return local.error();
  }
  const auto zone = display_zone(options, local->settings);
  if (!zone) {
    return fail(zone.error().message);
  }

  const auto listing = options.wants_json()
                           ? make_json_listing(*zone)
                           : make_table_listing(*zone, fitting_width(Stream::output),
                                                {options.uses_color(Stream::output)});
  Discovery discovery(options);
  const std::vector<Target> targets = discovery.find_targets();
  std::vector<Failure> failures = discovery.failures();
  bool has_found = false;
  for (const Target& target : targets) {
    if (const auto listed = list_file(target, discovery, *zone, *listing)) {
      has_found = has_found || *listed;
    } else {
      failures.push_back(listed.error());
    }
  }
  listing->finish(failures);
  std::ranges::for_each(discovery.notices(), complain);
  if (!has_found && failures.empty() && !options.quiet) {
    complain("no crontab found");
  }
  for (const Failure& failure : failures) {
    complain(failure.message);
  }
  return failures.empty() ? ExitStatus::clean : ExitStatus::failure;
}

}  // namespace cronlint
