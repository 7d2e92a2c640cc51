#include "rules/custom/custom_rule.hpp"

#include <algorithm>
#include <memory>

#include <fnmatch.h>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

/// Whether a condition holds. It may hang on a placeholder or a shell expansion.
enum class Truth : std::uint8_t { no, unknown, yes };

Truth match(const std::vector<std::string>& patterns, std::string_view text) {
  // A byte that only a wildcard matches, and that does not end the string.
  std::string subject(text);
  std::ranges::replace(subject, opaque_byte, '\x01');
  if (std::ranges::any_of(patterns, [&](const std::string& pattern) {
        return fnmatch(pattern.c_str(), subject.c_str(), 0) == 0;
      })) {
    return Truth::yes;
  }
  return contains(text, opaque_byte) ? Truth::unknown : Truth::no;
}

class CustomRule final : public Rule {
 public:
  explicit CustomRule(const CustomRuleDefinition& definition) : definition_(definition) {}

  void check_job(const Job& job) override {
    const Outcome outcome = test(definition_.when, job);
    if (outcome.truth == Truth::yes &&
        (definition_.unless.empty() || test(definition_.unless, job).truth == Truth::no)) {
      report(outcome.span, definition_.message);
    }
  }

 private:
  struct Outcome {
    Truth truth = Truth::yes;
    /// The most telling part of the job that has matched.
    Span span;
  };

  [[nodiscard]] Outcome test(const JobConditions& conditions, const Job& job) const {
    Outcome all{.span = job.span};
    const auto add = [&](Outcome one) { all = {std::min(all.truth, one.truth), one.span}; };
    if (!conditions.users.empty()) {
      add({match(conditions.users, job_user()), job.user.value_or(job.span)});
    }
    if (!conditions.runs.empty()) {
      add({match_runs(conditions.runs, job), job.schedule_span});
    }
    if (!conditions.commands.empty()) {
      add({match(conditions.commands, job.command.of(text())), job.command});
    }
    if (!conditions.programs.empty()) {
      add(match_programs(conditions.programs));
    }
    return all;
  }

  [[nodiscard]] Truth match_runs(const std::vector<Schedule>& windows, const Job& job) const {
    const auto times = run_times();
    if (!times) {
      return job.schedule_span.of(text()) == "@reboot" ? Truth::no : Truth::unknown;
    }
    if (std::ranges::any_of(windows,
                            [&](const Schedule& window) { return times->overlaps(window); })) {
      return Truth::yes;
    }
    return times->is_random() ? Truth::unknown : Truth::no;
  }

  /// By its name, or by its path as it is written.
  [[nodiscard]] Outcome match_programs(const std::vector<std::string>& patterns) const {
    Outcome best{invocations().empty() ? Truth::unknown : Truth::no};
    const auto consider = [&](const Word& word) {
      const Truth truth =
          match(patterns, word.value) == Truth::yes ? Truth::yes : match(patterns, word.name());
      best = truth > best.truth ? Outcome{truth, word.span} : best;
    };
    for (const Invocation& each : invocations()) {
      std::ranges::for_each(each.wrappers, consider);
      if (!each.program.value.empty()) {
        consider(each.program);
      }
    }
    return best;
  }

  const CustomRuleDefinition& definition_;
};

}  // namespace

RuleType make_custom_rule(CustomRuleDefinition definition) {
  struct Described {
    CustomRuleDefinition definition;
    RuleInfo info;
  };
  const auto rule = std::make_shared<Described>(Described{std::move(definition)});
  rule->info = {.name = rule->definition.name,
                .family = custom_family,
                .level = rule->definition.level,
                .summary = rule->definition.message,
                .explanation = "A [[custom]] table in .cronlint.toml defines this rule."};
  return {.info = &rule->info, .checks_lines = false, .factory = [rule] {
            return std::make_unique<CustomRule>(rule->definition);
          }};
}

}  // namespace cronlint
