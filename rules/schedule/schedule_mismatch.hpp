#pragma once

#include <map>
#include <tuple>

#include "core/claim/everyday.hpp"
#include "core/limits.hpp"
#include "core/phrase/comparison.hpp"
#include "core/phrase/evaluation.hpp"
#include "rules/analysis/job_comment.hpp"
#include "rules/analysis/respelling.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class ScheduleMismatch final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "schedule-mismatch",
      .family = "schedule",
      .level = Severity::error,
      .summary = "The job does not run when its `# schedule:` comment says.",
      .explanation =
          "A comment `# schedule: PHRASE` states in English when the next job is meant to run. The "
          "two are compared by their run times under the file's dialect, not by their spelling. "
          "What an everyday phrase leaves open, such as the minute of `hourly`, is up to the job. "
          "A comment that cannot be read, or has no job after it, gets a note. The unsafe fix "
          "rewrites the schedule to match the phrase.",
      .bad = {"# schedule: every weekday at 09:00\n0 9 * * 1-6 /opt/report\n"},
      .good = {"# schedule: every weekday at 09:00\n0 9 * * MON-FRI /opt/report\n"},
      .scope = Scope::schedule,
  };

  void check_comment(Span comment) override {
    if (const auto rest = labelled_text(text(), comment, "schedule")) {
      read_phrase(*rest, contains(written({comment.begin, rest->begin}), "schedule"));
    } else if (stated_ && is_commented_job(written(comment))) {
      stated_.reset();
    }
  }

  void check_job(const Job& job) override {
    if (!stated_) {
      return;
    }
    Stated stated = std::move(*stated_);
    stated_.reset();
    // The phrase's zone can only be UTC here, and the job's may be hours away from it.
    if (!stated.phrase.zone.empty() && scan().has_unknown_zone() && !has_zone_database()) {
      report_unchecked(
          stated.span,
          "cannot look up the job's time zone: the zone database is missing (install tzdata)");
      return;
    }
    if (const auto fitted = schedule().has_times
                                ? claim::read_phrase(written(stated.span), &timetable())
                                : stated.phrase) {
      stated.phrase = *fitted;
    }
    const std::string difference = describe_difference(job, stated);
    if (difference.empty()) {
      return;
    }
    Diagnostic& diagnostic = report(job.schedule_span, difference);
    diagnostic.related = RelatedSpan{stated.span, "the schedule comment"};
    diagnostic.help = schedule().has_times ? "the job runs " + describe(schedule().reading) : "";
    if (const auto fields =
            is_in_other_zone(stated) ? std::nullopt : schedule_for(stated.phrase, dialect())) {
      diagnostic.fix =
          replacement("write " + quote(*fields), Safety::unsafe, job.schedule_span, *fields);
    }
  }

  void finish() override { drop_stated(); }

 private:
  struct Stated {
    Span span;
    phrase::Phrase phrase;
    Zone zone;
    bool is_exact_label = false;
  };

  /// "# Schedule: about daily" is a common heading, so with a capital it counts only in hron.
  void read_phrase(Span span, bool is_exact_label) {
    drop_stated();
    if (has_placeholder(written(span))) {
      return;
    }
    const auto parsed =
        is_exact_label ? claim::read_phrase(written(span)) : phrase::parse(written(span));
    const auto zone = parsed ? phrase::zone_of(*parsed) : parsed.error();
    if (zone) {
      stated_ = {span, *parsed, *zone, is_exact_label};
    } else if (is_exact_label) {
      const phrase::Error& error = zone.error();
      const std::size_t zone_begin =
          parsed ? std::min(written(span).rfind(parsed->zone), span.size()) : 0;
      const Span within = error.span.value_or(Span{zone_begin, span.size()});
      report_unchecked({span.begin + within.begin, span.begin + within.end}, error.message).help =
          error.suggestion;
    }
  }

  void drop_stated() {
    if (const auto dropped = std::exchange(stated_, std::nullopt);
        dropped && dropped->is_exact_label) {
      report_unchecked(dropped->span, "no job follows it");
    }
  }

  Diagnostic& report_unchecked(Span span, std::string_view reason) {
    Diagnostic& diagnostic =
        report(span, fmt::format("the schedule comment cannot be checked: {}", reason));
    diagnostic.severity = Severity::note;
    return diagnostic;
  }

  /// Where the file names no zone, the machine is taken to be in the phrase's.
  [[nodiscard]] bool is_in_other_zone(const Stated& stated) const {
    return !stated.phrase.zone.empty() && scan().zone() != nullptr &&
           scan().zone()->name() != stated.zone.name();
  }

  std::string describe_difference(const Job& job, const Stated& stated) {
    if (schedule().is_untimed()) {
      return fmt::format("the job runs {}, not at the times in its schedule comment",
                         describe_fate(schedule()));
    }
    const Reading& reading = schedule().reading;
    if (!schedule().has_times || reading.verdict != Verdict::accepted || !reading.windows.empty() ||
        !schedule().faults.empty() || reading.counts_weekdays) {
      return {};
    }
    const bool across_zones = is_in_other_zone(stated);
    if (differences_.size() > most_remembered) {
      differences_.clear();
    }
    const auto [known, is_new] =
        differences_.try_emplace({written(stated.span), written(job.schedule_span),
                                  across_zones ? scan().zone()->name() : ""});
    auto& difference = known->second;
    if (is_new) {
      difference =
          across_zones
              ? phrase::first_difference(timetable(), *scan().zone(), stated.phrase, stated.zone)
              : phrase::first_difference(timetable(), stated.phrase, scan().today());
    }
    if (!difference) {
      return {};
    }
    const std::string moment = phrase::describe_moment(difference->time) +
                               (across_zones ? " in " + scan().zone()->name() : "");
    return difference->only_cron
               ? "the job runs at more times than its schedule comment says, first on " + moment
               : "the job misses runs that its schedule comment asks for, first on " + moment;
  }

  std::optional<Stated> stated_;
  /// By phrase, schedule and zone.
  std::map<std::tuple<std::string_view, std::string_view, std::string>,
           std::optional<phrase::Difference>>
      differences_;
};

}  // namespace cronlint
