#include <algorithm>

#include "core/text/lookalike.hpp"
#include "linter/commands/job_files.hpp"
#include "linter/commands/job_listing.hpp"
#include "linter/commands/run_query.hpp"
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
  const Job& job = scan.entry().job;
  const ScheduleAnalysis& schedule = scan.schedule();
  const auto written = [&](Span span) { return std::string(span.of(scan.source.text)); };
  ListedJob listed{.line = lines.line_of(found.line().begin),
                   .schedule = written(job.schedule_span),
                   .command = written(job.command)};
  if (job.user) {
    listed.user = written(*job.user);
  } else if (scan.scope == Scope::installed || found.job_set.excerpt) {
    listed.user = scan.owner();
  }
  if (scan.entry().job_layout.opaque_words != 0) {
    listed.remark = excerpt(listed.schedule);
  } else if (is_faulty(schedule) || find_lookalike(scan.text, job.schedule_span)) {
    listed.remark = scan.dialect.is_exact() ? "faulty: " + describe_fate(schedule) : "faulty";
  } else {
    listed.description =
        describe_fate(schedule) + (found.job_set.is_suspended ? " (suspended)" : "");
  }
  if (listed.description && schedule.has_times && !scan.has_unknown_zone() &&
      !found.job_set.is_suspended) {
    listed.next = next_run(to_recurrence(schedule.reading.timetable),
                           scan.zone() != nullptr ? *scan.zone() : zone, scan.settings.now);
  }
  return listed;
}

void list_file(const JobFile& file, const Zone& zone, JobListing& listing) {
  const auto& [target, text, checker, report] = file;
  listing.add_file({target.name, checker.source->name, report.dialect, report.kind,
                    checker.explain_dialect(text), file.has(Severity::error)});
  const LineIndex lines(text.text);
  checker.for_each_entry(text, [&](const FileEntry& found) {
    if (found.scan.entry().type == Entry::Type::job) {
      listing.add_job(to_listed(found, lines, zone));
    }
    return !output_has_failed();
  });
}

}  // namespace

ExitStatus run_list(const Options& options) {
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
  bool has_found = false;
  const std::vector<Failure> failures = for_each_job_file(options, [&](const JobFile& file) {
    const Target& target = file.target;
    if (target.origin != Target::Origin::unread) {
      has_found = true;
      list_file(file, *zone, *listing);
    } else if (target.installation->place == Place::periodic &&
               !is_parked_name(base_name(target.name))) {
      listing->add_script(target.name, file.has(Severity::warning));
    }
  });
  listing->finish(failures);
  if (!has_found && failures.empty() && !options.quiet) {
    complain("no crontab found");
  }
  return report_failures(failures);
}

}  // namespace cronlint
