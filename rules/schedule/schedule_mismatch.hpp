#pragma once

#include <map>
#include <tuple>

#include "core/limits.hpp"
#include "core/phrase/comparison.hpp"
#include "core/phrase/evaluation.hpp"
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
          "two are compared by their run times under the file's dialect, not by their spelling. A "
          "comment that begins with `every` or `on` and is no valid phrase gets a warning; other "
          "prose is left alone. The unsafe fix rewrites the schedule to match the phrase.",
      .bad = {"# schedule: every weekday at 09:00\n0 9 * * 1-6 /opt/report\n"},
      .good = {"# schedule: every weekday at 09:00\n0 9 * * MON-FRI /opt/report\n"},
      .scope = Scope::schedule,
  };

  void check_comment(Span comment) override {
    if (const auto rest = labelled_text(text(), comment, "schedule")) {
      read_phrase(*rest, contains(written({comment.begin, rest->begin}), "schedule"));
    } else if (claim_ && is_commented_job(text(), comment, dialect(), kind())) {
      claim_.reset();
    }
  }

  void check_job(const Job& job) override {
    if (!claim_) {
      return;
    }
    const Claim claim = std::move(*claim_);
    claim_.reset();
    const std::string difference = describe_difference(job, claim);
    if (difference.empty()) {
      return;
    }
    Diagnostic& diagnostic = report(job.schedule_span, difference);
    diagnostic.related = RelatedSpan{claim.span, "the schedule comment"};
    diagnostic.help = schedule().has_times ? "the job runs " + describe(schedule().reading) : "";
    if (const auto fields =
            is_in_other_zone(claim) ? std::nullopt : schedule_for(claim.phrase, dialect())) {
      diagnostic.fix =
          replacement("write " + quote(*fields), Safety::unsafe, job.schedule_span, *fields);
    }
  }

 private:
  struct Claim {
    Span span;
    phrase::Phrase phrase;
    Zone zone;
  };

  /// "# Schedule: every so often" is a common heading, so only the exact label must parse.
  void read_phrase(Span span, bool must_parse) {
    claim_.reset();
    if (!phrase::begins_like_phrase(written(span)) || has_placeholder(written(span))) {
      return;
    }
    const auto parsed = phrase::parse(written(span));
    const auto zone = parsed ? phrase::zone_of(*parsed) : parsed.error();
    if (zone) {
      claim_ = {span, *parsed, *zone};
    } else if (must_parse) {
      const phrase::Error& error = zone.error();
      const Span within =
          error.span.value_or(Span{parsed ? written(span).rfind(parsed->zone) : 0, span.size()});
      Diagnostic& diagnostic = report({span.begin + within.begin, span.begin + within.end},
                                      "the schedule comment cannot be checked: " + error.message);
      diagnostic.severity = Severity::warning;
      diagnostic.help = error.suggestion.empty() ? "" : "try " + quote(error.suggestion);
    }
  }

  /// Where the file names no zone, the machine is taken to be in the phrase's.
  [[nodiscard]] bool is_in_other_zone(const Claim& claim) const {
    return !claim.phrase.zone.empty() && scan().zone() != nullptr &&
           scan().zone()->name() != claim.zone.name();
  }

  std::string describe_difference(const Job& job, const Claim& claim) {
    if (schedule().is_reboot()) {
      return "the job runs at start-up, not at the times in its schedule comment";
    }
    const Reading& reading = schedule().reading;
    if (!schedule().has_times || reading.verdict != Verdict::accepted || !reading.windows.empty() ||
        !schedule().faults.empty()) {
      return {};
    }
    const bool across_zones = is_in_other_zone(claim);
    if (differences_.size() > most_remembered) {
      differences_.clear();
    }
    const auto [known, is_new] =
        differences_.try_emplace({written(claim.span), written(job.schedule_span),
                                  across_zones ? scan().zone()->name() : ""});
    auto& difference = known->second;
    if (is_new) {
      difference =
          across_zones
              ? phrase::first_difference(timetable(), *scan().zone(), claim.phrase, claim.zone)
              : phrase::first_difference(timetable(), claim.phrase, scan().today());
    }
    if (!difference) {
      return {};
    }
    const std::string moment = phrase::describe_moment(difference->time) +
                               (across_zones ? " in " + scan().zone()->name() : "");
    return difference->only_cron
               ? "the job also runs at times that its schedule comment does not, first on " + moment
               : "the job misses times that its schedule comment names, first on " + moment;
  }

  std::optional<Claim> claim_;
  /// By phrase, schedule and zone.
  std::map<std::tuple<std::string_view, std::string_view, std::string>,
           std::optional<phrase::Difference>>
      differences_;
};

}  // namespace cronlint
