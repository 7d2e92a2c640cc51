#include "linter/commands/job_files.hpp"

#include <algorithm>

#include "linter/analysis/analyse.hpp"
#include "linter/cli/make_request.hpp"
#include "linter/system/disk_tree.hpp"

namespace cronlint {

bool JobFile::has(Severity severity) const {
  return std::ranges::any_of(report.diagnostics,
                             [&](const Diagnostic& each) { return each.severity >= severity; });
}

std::vector<Failure> for_each_job_file(const Options& options,
                                       const std::function<void(const JobFile&)>& take) {
  const auto tell_notices = [](const Analysis& analysis) -> std::optional<Failure> {
    std::ranges::for_each(analysis.notices, complain);
    return std::nullopt;
  };
  const auto check_and_take = [&](const AnalysedFile& file) -> std::optional<Failure> {
    if (!file.notice.empty()) {
      complain(file.notice);
    }
    if (file.checker == nullptr) {
      return std::nullopt;
    }
    Checker without_fixes = *file.checker;
    without_fixes.fix_context.wants_fixes = false;
    const auto report = without_fixes.check(file.text);
    if (!report) {
      return Failure{printable(file.target.name) + ": " + report.error().message};
    }
    take({file.target, file.text, *file.checker, *report});
    return std::nullopt;
  };
  const Request request = make_request_with_files(options);
  return analyse(disk_tree(), request, check_and_take, {.after_search = tell_notices}).failures;
}

ExitStatus report_failures(std::span<const Failure> failures) {
  for (const Failure& failure : failures) {
    complain(failure.message);
  }
  return failures.empty() ? ExitStatus::clean : ExitStatus::failure;
}

}  // namespace cronlint
