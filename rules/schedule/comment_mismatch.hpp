#pragma once

#include "core/claim/contradiction.hpp"
#include "core/claim/words.hpp"
#include "rules/analysis/job_comment.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class CommentMismatch final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "comment-mismatch",
      .family = "schedule",
      .level = Severity::warning,
      .summary = "A comment says that the job runs at other times than it does.",
      .explanation =
          "The comment right above a job, or at the end of its line, is read as everyday English. "
          "Either it is out of date, or the schedule is not what its author meant. It is read "
          "kindly: what a time zone could explain is no fault, and nor is a job that rests at "
          "night or decides by the date itself. A heading over different jobs, a commented-out "
          "job's comment, and talk of ages, order or other programs are left alone.",
      .bad = {"# Refresh the cache every hour\n*/10 * * * * /opt/refresh\n"},
      .good = {"# Refresh the cache every hour\n10 * * * * /opt/refresh\n"},
      .scope = Scope::schedule,
  };

  void check_comment(Span comment) override {
    may_tell_time_ =
        (follows_comments() && may_tell_time_) || claim::may_tell_time(written(comment));
    comments_ = {follows_comments() ? comments_.begin : comment.begin, comment.end};
    next_line_ = entry().line.ending.end;
  }

  void check_job(const Job& job) override {
    const auto& own_comment = command().own().syntax.comment;
    if ((!own_comment && !(may_tell_time_ && follows_comments())) || !has_certain_times()) {
      return;
    }
    Span comment;
    if (own_comment) {
      comment = {command().own().to_source({*own_comment, *own_comment + 1}).begin, job.span.end};
    }
    auto statements = statements_in(comment);
    const bool is_above = statements.empty() && follows_comments();
    if (is_above) {
      comment = description_in(text(), comments_);
      statements = statements_in(comment);
    }
    if (statements.empty()) {
      return;
    }
    const claim::Statement* untrue = claim::find_untrue(
        statements, timetable(), scan().zone() == nullptr ? "" : scan().zone()->name());
    if (untrue == nullptr || is_cause_named(job) || picks_own_time() ||
        (is_above && heads_different_jobs(text(), entry()))) {
      return;
    }
    const Span said{comment.begin + untrue->span.begin, comment.begin + untrue->span.end};
    Diagnostic& diagnostic =
        report(job.schedule_span, fmt::format("the comment says {}, but the job runs {}",
                                              quote(written(said)), describe(schedule().reading)));
    diagnostic.related = RelatedSpan{said, "the comment"};
    diagnostic.help = "correct whichever of the two is wrong";
  }

 private:
  static constexpr std::size_t longest_comment = 1000;

  [[nodiscard]] bool follows_comments() const {
    return !comments_.empty() && entry().line.content.begin == next_line_;
  }

  [[nodiscard]] std::vector<claim::Statement> statements_in(Span comment) const {
    return comment.empty() || comment.size() > longest_comment
               ? std::vector<claim::Statement>{}
               : claim::find_statements(written(comment));
  }

  [[nodiscard]] bool has_certain_times() const {
    return schedule().has_times && schedule().is_sound() && schedule().reading.windows.empty() &&
           timetable()[FieldKind::second].size() == 1;
  }

  [[nodiscard]] bool is_cause_named(const Job& job) const {
    constexpr WordList causes =
        "never-runs step-exceeds-range every-minute-of-hour every-minute-of-day day-fields-combine "
        "schedule-mismatch";
    return std::ranges::any_of(collector().rules_within(job.schedule_span),
                               [&](std::string_view rule) { return causes.has(rule); });
  }

  /// It waits, or tests the date.
  [[nodiscard]] bool picks_own_time() const {
    const auto runs = [&](WordList programs) {
      return std::ranges::any_of(invocations(), [&](const Invocation& invocation) {
        return programs.has(invocation.program.name());
      });
    };
    return runs("sleep at") || (runs("date cal ncal") && runs("[ [[ test expr grep awk"));
  }

  /// The last run of comment lines, and where the line after them begins.
  Span comments_;
  std::size_t next_line_ = 0;
  bool may_tell_time_ = false;
};

}  // namespace cronlint
