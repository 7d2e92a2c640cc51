#include "linter/commands/job_files.hpp"

#include <algorithm>

#include "linter/discovery/discovery.hpp"

namespace cronlint {

bool JobFile::has(Severity severity) const {
  return std::ranges::any_of(report.diagnostics,
                             [&](const Diagnostic& each) { return each.severity >= severity; });
}

std::vector<Failure> for_each_job_file(const Options& options,
                                       const std::function<void(const JobFile&)>& take) {
  Discovery discovery(options);
  const std::vector<Target> targets = discovery.find_targets();
  std::vector<Failure> failures = discovery.failures();
  std::ranges::for_each(discovery.notices(), complain);
  for (const Target& target : targets) {
    const auto read = read_target(target);
    if (!read) {
      failures.push_back(read.error());
    } else if (!read->notice.empty()) {
      complain(read->notice);
    } else if (read->source != nullptr) {
      const Checker checker = discovery.checker_for(target, *read->source);
      if (const auto report = checker.check(read->text)) {
        take({target, read->text, checker, *report});
      } else {
        failures.push_back({printable(target.name) + ": " + report.error().message});
      }
    }
  }
  return failures;
}

ExitStatus report_failures(std::span<const Failure> failures) {
  for (const Failure& failure : failures) {
    complain(failure.message);
  }
  return failures.empty() ? ExitStatus::clean : ExitStatus::failure;
}

}  // namespace cronlint
