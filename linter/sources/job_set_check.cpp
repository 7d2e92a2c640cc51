#include "linter/sources/job_set_check.hpp"

#include <tuple>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "linter/installs/repository.hpp"
#include "linter/sources/fix_trial.hpp"
#include "linter/sources/other_uses.hpp"
#include "rules/engine/engine.hpp"
#include "rules/engine/fix_context.hpp"

namespace cronlint {

namespace {

/// A diagnostic whose spans and fix refer to the file, with the job set that it came from.
struct JobSetDiagnostic {
  Diagnostic diagnostic;
  std::size_t job_set = 0;
  /// The fix as the rule made it, for the job set's excerpt.
  std::vector<Edit> edits_in_job_set;
};

void lower_to_notes(Report& report) {
  for (Diagnostic& diagnostic : report.diagnostics) {
    diagnostic.severity = Severity::note;
  }
  report.omitted = {report.omitted[0] + report.omitted[1] + report.omitted[2], 0, 0};
}

class JobSetCheck {
 public:
  JobSetCheck(const Checker& checker, const SourceText& file, const FoundJobSets& found,
              const FixContext& context)
      : checker_(checker), file_(file), found_(found), context_(context) {}

  Result<Report, Refusal> run(const FixSink& sink) {
    if (found_.has_given_up()) {
      return Refusal{found_.excess()};
    }
    if (job_sets_.size() == 1 && !job_sets_.front().excerpt) {
      return lint_job_set(job_sets_.front(), sink);
    }
    Report whole{.dialect = generic_dialect().name};
    for (std::size_t index = 0; index < job_sets_.size(); ++index) {
      auto report = lint_job_set(job_sets_[index], {});
      if (!report) {
        return report.error();
      }
      whole.dialect = index == 0 ? report->dialect : whole.dialect;
      whole.kind = index == 0 ? report->kind : whole.kind;
      add(whole, std::move(*report), index);
    }
    drop_repeats();
    drop_fixes_that_fail_trial();
    for (JobSetDiagnostic& each : diagnostics_) {
      whole.diagnostics.push_back(std::move(each.diagnostic));
    }
    for (const Diagnostic& diagnostic : whole.diagnostics) {
      if (sink && diagnostic.fix && !sink(*diagnostic.fix)) {
        break;
      }
    }
    return whole;
  }

 private:
  Result<Report, Refusal> lint_job_set(const JobSet& job_set, const FixSink& sink) {
    FixContext context = context_;
    context.is_edited_by_command = [&] { return is_edited_by_command(job_set); };
    context.is_used_elsewhere = [&](Span span) { return is_used_elsewhere(job_set, span); };
    Settings settings = job_set.settings;
    settings.fix_context = &context;
    auto report = lint(job_set.excerpt ? *job_set.excerpt : file_, settings, *checker_.rules, sink);
    if (report && (context.is_test_data || is_read_in_unknown_way(job_set))) {
      lower_to_notes(*report);
    }
    return report;
  }

  /// Then no fault in the text is sure to be one on the machine.
  [[nodiscard]] bool is_read_in_unknown_way(const JobSet& job_set) const {
    if (!job_set.placement) {
      return false;
    }
    if (job_set.placement->edits.is_rewritten) {
      return true;
    }
    if (job_set.placement->unknown_scheduler.empty()) {
      return false;
    }
    const Scan scan(job_set.excerpt ? *job_set.excerpt : file_, job_set.settings);
    const bool has_stated_dialect = checker_.settings.dialect ||
                                    checker_.surroundings.is_dialect_configured ||
                                    scan.commented_dialect() != nullptr;
    return !has_stated_dialect;
  }

  [[nodiscard]] bool is_edited_by_command(const JobSet& job_set) const {
    if (job_set.placement && job_set.placement->edits.changes_lines()) {
      return true;
    }
    Repository* repository = checker_.surroundings.repository;
    return repository != nullptr && repository->is_edited(checker_.surroundings.path);
  }

  bool is_used_elsewhere(const JobSet& job_set, Span span) {
    const std::string_view text = job_set.excerpt ? job_set.excerpt->text : file_.text;
    Repository* repository =
        job_set.repository ? job_set.repository.get() : checker_.surroundings.repository;
    const bool may_be_looked_for =
        job_set.placement && (job_set.excerpt || job_set.placement->has_other_lines);
    if (may_be_looked_for && repository != nullptr) {
      if (!guards_) {
        guards_ = repository->guards_around(checker_.surroundings.path);
      }
      if (any_guard_depends_on(*guards_, text, span)) {
        return true;
      }
    }
    if (!job_set.excerpt) {
      return false;
    }
    if (!other_uses_) {
      other_uses_.emplace(file_.text, job_sets_, checker_.source->is_yaml);
    }
    return other_uses_->depend_on(job_set, span);
  }

  void add(Report& whole, Report more, std::size_t index) {
    std::ranges::transform(whole.omitted, more.omitted, whole.omitted.begin(), std::plus{});
    for (Diagnostic& diagnostic : more.diagnostics) {
      const auto severity = static_cast<std::size_t>(diagnostic.severity);
      if (++counts_.at(severity) > most_reports_per_file) {
        ++whole.omitted.at(severity);
      } else {
        diagnostics_.push_back(to_file(std::move(diagnostic), index));
      }
    }
    for (const Span span : job_sets_[index].shared) {
      auto& [end, count] = sharers_[span.begin];
      end = span.end;
      ++count;
    }
  }

  JobSetDiagnostic to_file(Diagnostic diagnostic, std::size_t index) {
    const JobSet& job_set = job_sets_[index];
    const auto remark = std::ranges::find(job_set.remarks, diagnostic.span, &Remark::span);
    const bool has_remark = remark != job_set.remarks.end();
    diagnostic.message += has_remark ? fmt::format(" ({})", remark->text) : "";
    if (job_set.is_suspended && diagnostic.severity == Severity::warning) {
      diagnostic.severity = Severity::note;
      diagnostic.message += " (for now, the job is suspended)";
    }
    std::vector<Edit> edits_in_job_set;
    auto fix = std::exchange(diagnostic.fix, std::nullopt);
    if (fix && !fix->reencodes && !fix->edits.empty()) {
      edits_in_job_set = fix->edits;
      if (has_remark && remark->insertion) {
        diagnostic.fix = fill_in(std::move(*fix), *remark->insertion);
      } else {
        diagnostic.fix = job_set.map.to_origin(std::move(*fix));
      }
    }
    diagnostic.span = job_set.map.to_origin(diagnostic.span);
    if (diagnostic.related) {
      diagnostic.related->span = job_set.map.to_origin(diagnostic.related->span);
    }
    return {std::move(diagnostic), index, std::move(edits_in_job_set)};
  }

  static Fix fill_in(Fix fix, Edit insertion) {
    insertion.replacement.replace(insertion.replacement.find("{}"), 2, fix.edits.at(0).replacement);
    fix.edits = {std::move(insertion)};
    return fix;
  }

  void drop_fixes_that_fail_trial() {
    std::vector<ProposedFix> fixes;
    std::vector<Diagnostic*> owners;
    for (auto& [diagnostic, job_set, edits_in_job_set] : diagnostics_) {
      if (diagnostic.fix) {
        fixes.push_back(
            {job_set, diagnostic.rule, std::move(edits_in_job_set), diagnostic.fix->edits});
        owners.push_back(&diagnostic);
      }
    }
    const std::vector<TrialResult> results =
        try_fixes(file_.text, job_sets_, fixes,
                  [&](const SourceText& fixed) { return checker_.job_sets_in(fixed); });
    for (std::size_t index = 0; index < results.size(); ++index) {
      if (results[index] != TrialResult::works) {
        owners[index]->fix.reset();
      }
    }
    // Saying it once is enough, and leaves the other messages short.
    const auto undecided = std::ranges::find(results, TrialResult::undecided);
    if (undecided != results.end()) {
      owners[static_cast<std::size_t>(undecided - results.begin())]->message += fmt::format(
          " (no fix is offered for {} of this file's faults: checking those fixes would pass the "
          "limit of {} readings)",
          std::ranges::count(results, TrialResult::undecided), most_trial_readings);
    }
  }

  /// What is said of a line that job sets share, such as that a directive is unused, holds if they
  /// all say it.
  void drop_repeats() {
    const auto key = [](const JobSetDiagnostic& each) {
      return std::tie(each.diagnostic.span.begin, each.diagnostic.rule, each.diagnostic.message);
    };
    std::ranges::stable_sort(diagnostics_, {}, key);
    std::vector<JobSetDiagnostic> kept;
    for (auto first = diagnostics_.begin(); first != diagnostics_.end();) {
      const auto end = std::find_if(first, diagnostics_.end(), [&](const JobSetDiagnostic& each) {
        return key(each) != key(*first);
      });
      const std::size_t offset = first->diagnostic.span.begin;
      const auto shared = sharers_.upper_bound(offset);
      const bool is_shared = shared != sharers_.begin() && offset < std::prev(shared)->second.end;
      if (!is_shared || end - first >= std::prev(shared)->second.count) {
        kept.push_back(std::move(*first));
      }
      first = end;
    }
    diagnostics_ = std::move(kept);
  }

  struct Sharers {
    std::size_t end = 0;
    std::ptrdiff_t count = 0;
  };

  const Checker& checker_;
  const SourceText& file_;
  const FoundJobSets& found_;
  const FixContext& context_;
  const std::vector<JobSet>& job_sets_ = found_.all();
  /// These two are made for the first fix that may be safe.
  std::optional<std::set<std::string>> guards_;
  std::optional<OtherUses> other_uses_;
  /// By where the shared lines begin.
  std::map<std::size_t, Sharers> sharers_;
  /// By severity.
  std::array<std::size_t, 3> counts_{};
  std::vector<JobSetDiagnostic> diagnostics_;
};

}  // namespace

Result<Report, Refusal> check_job_sets(const Checker& checker, const SourceText& file,
                                       const FoundJobSets& found, const FixContext& context,
                                       const FixSink& sink) {
  return JobSetCheck(checker, file, found, context).run(sink);
}

}  // namespace cronlint
