#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/text/suggestion.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class BadDirective final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "bad-directive",
      .family = "file",
      .level = Severity::warning,
      .summary = "A `# cronlint:` comment is misspelt, misplaced or of no use.",
      .explanation =
          "A directive with an unknown key or name does nothing, and one that silences nothing "
          "will hide the next real fault. Cron has no trailing comments, so a directive must stand "
          "on a line of its own.",
      .bad = {"# cronlint: disable-next-line=uneven-steps\n*/30 * * * * /opt/sync\n"},
      .good = {"# cronlint: disable-next-line=uneven-step\n*/45 * * * * /opt/sync\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& /*job*/) override {
    const auto comment = command().own().syntax.comment;
    if (comment &&
        labelled_text(command().own().text, {*comment, command().own().text.size()}, "cronlint")) {
      report(command().own().to_source(Span{*comment, command().own().text.size()}),
             "a directive has no effect after a job; put it on the line above");
    }
  }

 private:
  void finish_after_all_rules() override {
    for (const Directive& directive : scan().directives) {
      const std::string_view key = written(directive.key);
      if (directive.type == Directive::Type::unknown) {
        const std::string suggestion = did_you_mean(key, directive_keys);
        report(
            directive.key,
            fmt::format(
                "unknown directive {}{}", quote(key),
                suggestion.empty()
                    ? ", expected disable-next-line, disable, enable, disable-file, dialect or kind"
                    : suggestion));
      } else if (directive.list.empty()) {
        report(directive.key, fmt::format("expected '=' and a name after '{}'", key));
      } else if (directive.type >= Directive::Type::dialect) {
        check_choice(directive);
      } else {
        check_rule_names(directive);
      }
    }
  }

  void check_choice(const Directive& directive) {
    const bool is_dialect = directive.type == Directive::Type::dialect;
    const std::vector<std::string_view> names =
        is_dialect ? dialect_names() : std::vector<std::string_view>{"user", "system", "auto"};
    const Span value = directive.list;
    std::string_view& chosen = is_dialect ? dialect_ : kind_;
    if (std::ranges::find(names, written(value)) == names.end()) {
      report(value, fmt::format("unknown {} {}{}", written(directive.key), quote(written(value)),
                                did_you_mean(written(value), names)));
    } else if (chosen.empty()) {
      chosen = written(value);
    } else if (chosen != written(value)) {
      report(value, fmt::format("the {} is already set to '{}', which holds for the whole file",
                                written(directive.key), chosen));
    }
  }

  void check_rule_names(const Directive& directive) {
    const Suppressions& suppressions = collector().suppressions();
    // A rule that did not run here may well have something to say elsewhere.
    const auto has_run = [&](const RuleInfo* rule) {
      return rule != &info && collector().has_judged(*rule);
    };
    std::size_t reports = 0;
    for (const Span name : directive.values(text())) {
      if (reports == most_reports_per_line) {
        return;
      }
      const auto rules = suppressions.registry().select(written(name));
      if (rules.empty()) {
        ++reports;
        report(name, fmt::format("unknown rule {}{}", quote(written(name)),
                                 did_you_mean(written(name), suppressions.registry().names())));
      } else if (directive.type != Directive::Type::enable && !suppressions.was_used(name) &&
                 std::ranges::any_of(rules, has_run)) {
        ++reports;
        report(name, fmt::format("unused directive: there is no {} to disable here",
                                 quote(written(name))));
      }
    }
  }

  std::string_view dialect_;
  std::string_view kind_;
};

}  // namespace cronlint
