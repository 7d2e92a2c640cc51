#pragma once

#include "core/schedule/parser.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/variable/move_comment.hpp"

namespace cronlint {

class InvalidAssignment final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "invalid-assignment",
      .family = "variable",
      .level = Severity::error,
      .summary = "A variable line is not `NAME=value` as the daemon wants it.",
      .explanation =
          "A crontab is no shell script: there is no `export`, a quote must be closed, and nothing "
          "may follow it. Debian cron and supercronic also refuse a bare `MAILTO=`, which without "
          "a dialect is a warning. Such a line is read as a bad job. The fixes are safe.",
      .bad = {"export LANG=C.UTF-8\n"},
      .good = {"LANG=C.UTF-8\n"},
  };

  void check_variable(const Variable& variable) override {
    const VariableLayout& parts = entry().variable_layout;
    const VariableBehaviour& behaviour = dialect().variables;
    if (behaviour.support == VariableBehaviour::Support::none) {
      return;
    }
    if (const auto keyword = parts.export_keyword) {
      report(trim(text(), *keyword), "cron has no 'export', expected NAME=value",
             dialect().file.bad_line)
          .fix = replacement("remove 'export'", Safety::safe, *keyword, "");
    } else if (!is_loaded(text(), entry(), dialect())) {
      check_word_count(variable);
    }
    if (parts.written_value.empty()) {
      check_bare(variable);
    } else if (parts.quote != 0 &&
               !has_placeholder(
                   written(parts.quote_is_open ? variable.value : parts.after_quote)) &&
               is_loaded(text(), entry(), dialect())) {
      check_quotes(variable, parts);
    }
  }

 private:
  /// BusyBox takes any other line of six words for a job.
  void check_word_count(const Variable& variable) {
    const std::string_view line = written(variable.span);
    if (split_fields(line.substr(0, line.find('#'))).size() >= 6) {
      report(variable.span,
             fmt::format(
                 "{} reads a line of six words as a job, logs an error, and may run the last words",
                 dialect().label));
    }
  }

  void check_bare(const Variable& variable) {
    const Cost cost = dialect().variables.bare_value;
    if (cost == Cost::nothing && dialect().exact) {
      return;
    }
    const Span end{variable.span.end, variable.span.end};
    Diagnostic& diagnostic =
        report(variable.span,
               fmt::format("nothing after '=', expected \"\" for an empty value{}",
                           dialect().exact ? "" : "; debian cron ignores the whole file"),
               cost);
    diagnostic.severity = dialect().exact ? Severity::error : Severity::warning;
    diagnostic.fix = replacement("write \"\"", Safety::safe, end, "\"\"");
  }

  void check_quotes(const Variable& variable, const VariableLayout& parts) {
    const Cost cost = dialect().variables.bad_quotes;
    const auto comment = comment_in_value(text(), entry());
    const bool only_comment = written(parts.after_quote).starts_with('#');
    if (parts.quote_is_open) {
      const Span end{variable.span.end, variable.span.end};
      const bool is_evident =
          cost != Cost::nothing &&
          written(variable.value).find_first_of("\"'#") == std::string_view::npos;
      Diagnostic& diagnostic =
          report({parts.written_value.begin, parts.written_value.begin + 1},
                 fmt::format("the quote {} is never closed{}", parts.quote,
                             cost == Cost::nothing ? ", so it becomes part of the value" : ""),
                 cost);
      diagnostic.severity = cost == Cost::nothing ? Severity::warning : Severity::error;
      diagnostic.fix = replacement("close the quote", is_evident ? Safety::safe : Safety::unsafe,
                                   end, {parts.quote});
    } else if (!parts.after_quote.empty() && cost != Cost::nothing) {
      Diagnostic& diagnostic = report(
          parts.after_quote,
          fmt::format("unexpected {} after the closing quote", quote(written(parts.after_quote))),
          cost);
      if (only_comment) {
        diagnostic.fix = move_comment_up(scan(), comment.value_or(parts.after_quote), Safety::safe);
      }
    }
  }
};

}  // namespace cronlint
