#include <fmt/format.h>

#include "linter/commands/explanation.hpp"
#include "linter/commands/run_query.hpp"
#include "linter/report/reporter.hpp"

namespace cronlint {

ExitStatus run_next(const Options& options) {
  const auto query = make_run_query(options);
  if (!query) {
    return query.error();
  }
  if (options.wants_json()) {
    print_runs_as_json(*query);
    return !query->cron || query->cron->reading().verdict == Verdict::accepted
               ? ExitStatus::clean
               : ExitStatus::findings;
  }
  if (const LoneSchedule* cron = query->cron.get()) {
    print_aside(options.make_reporter(Stream::error)
                    ->render({"<schedule>", cron->source(), cron->diagnostics()}));
    if (cron->reading().verdict != Verdict::accepted) {
      return ExitStatus::findings;
    }
    if (cron->analysis().is_untimed() && !options.quiet) {
      complain(
          fmt::format("this runs {}, not at any time of day", describe_fate(cron->analysis())));
    }
  }
  query->for_each_run([](Instant /*run*/, const std::string& stamp) {
    print(stamp + "\n");
    return !output_has_failed();
  });
  return ExitStatus::clean;
}

}  // namespace cronlint
