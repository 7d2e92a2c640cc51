#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "rules/analysis/job_overlaps.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class DuplicateJob final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "duplicate-job",
      .family = "file",
      .level = Severity::warning,
      .summary = "Another line already runs the same job at all these times.",
      .explanation =
          "Two lines with the same user, command and variables, where one schedule includes the "
          "other, start the command twice at once. Lines on different sides of a template's "
          "condition are not compared.",
      .bad = {"*/15 * * * * /opt/sync\n0 3 * * * /opt/sync\n"},
      .good = {"*/15 * * * * /opt/sync\n0 3 * * * /opt/sync --full\n"},
      .scope = Scope::file,
  };

  void check_job(const Job& job) override {
    const bool has_certain_times =
        schedule().is_reboot() || (schedule().is_sound() && schedule().reading.windows.empty());
    const Span work{job.user.value_or(job.command).begin, job.command.end};
    if (!has_certain_times || job.command.empty()) {
      return;
    }
    const std::vector<std::uint32_t>& statements = scan().masked.statements;
    const auto branch = static_cast<std::size_t>(std::ranges::lower_bound(statements, work.end) -
                                                 statements.begin());
    // Masked, all placeholders of one length would look alike.
    const std::string_view source = scan().source.text;
    const std::hash<std::string_view> hash;
    const std::size_t user = job.user ? hash(job.user->of(source)) : 0;
    overlaps_.add(hash(job.command.of(source)) +
                      31 * (user + 31 * (scan().environment.fingerprint() + 31 * branch)),
                  job.span, schedule().is_reboot() ? nullptr : &timetable());
  }

  void finish() override {
    overlaps_.for_each([&](const Overlap& overlap) {
      const auto& [narrow, wide, equal] = overlap;
      const std::size_t line = scan().line_of(wide.begin);
      report(narrow,
             equal
                 ? fmt::format("duplicate of the job on line {}, so the command starts twice", line)
                 : fmt::format("the job on line {} already runs this command at all these times, "
                               "so it starts twice",
                               line))
          .related = RelatedSpan{wide, "the other job"};
    });
  }

 private:
  JobOverlaps overlaps_;
};

}  // namespace cronlint
