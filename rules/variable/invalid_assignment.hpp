#pragma once

#include <fmt/format.h>

#include "core/schedule/parser.hpp"
#include "core/text/lookalike.hpp"
#include "core/text/utf8.hpp"
#include "rules/variable/variable_rule.hpp"

namespace cronlint {

class InvalidAssignment final : public VariableRule {
 public:
  static constexpr RuleInfo info{
      .name = "invalid-assignment",
      .family = "variable",
      .level = Severity::error,
      .summary = "A variable line is not `NAME=value` as the daemon wants it.",
      .explanation =
          "A crontab is no shell script: there is no `export`, a quote must be closed, and nothing "
          "may follow it. Debian 12 and supercronic also refuse a bare `MAILTO=`, which without a "
          "dialect is a warning; Debian 13 accepts it. Such a line is read as a bad job.",
      .bad = {"export LANG=C.UTF-8\n"},
      .good = {"LANG=C.UTF-8\n"},
  };

  void check_variable(const Variable& variable) override {
    const VariableBehaviour& behaviour = dialect().variables;
    if (!behaviour.are_supported) {
      return;
    }
    if (const auto keyword = parts().export_keyword) {
      report(trim(text(), *keyword), "cron has no 'export', expected NAME=value",
             dialect().file.bad_line)
          .fix = without_export(variable, *keyword);
    } else if (!is_in_effect()) {
      check_word_count(variable);
    }
    if (parts().written_value.empty()) {
      check_bare(variable);
    } else if (parts().quote != 0 &&
               !has_placeholder(
                   written(parts().quote_is_open ? variable.value : parts().after_quote)) &&
               is_in_effect()) {
      check_quotes(variable);
    }
  }

 private:
  /// Only where cron would then hold the value that a shell would.
  [[nodiscard]] std::optional<Fix> without_export(const Variable& variable, Span keyword) const {
    const auto comment = comment_in_value(text(), entry());
    const std::string_view value = parts().quote == 0 && comment
                                       ? trim(written({variable.value.begin, comment->begin}))
                                       : written(variable.value);
    const std::string_view special = parts().quote == '\''  ? ""
                                     : parts().quote == '"' ? "$`\\"
                                                            : "$`\\~ \t;&|<>()\"'";
    if (value.find_first_of(special) != std::string_view::npos ||
        (!parts().after_quote.empty() && comment != parts().after_quote)) {
      return std::nullopt;
    }
    return replacement("remove 'export'",
                       comment && parts().quote == 0 ? Safety::unsafe : Safety::safe, keyword, "");
  }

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
    const std::string_view by_version = dialect().variables.on_bare_value;
    if ((cost == Cost::nothing && by_version.empty()) || unusable(held())) {
      return;
    }
    const Span end{variable.span.end, variable.span.end};
    Diagnostic& diagnostic =
        report(variable.span, "nothing after '=', expected \"\" for an empty value",
               Consequence{by_version.empty() ? cost : Cost::nothing, std::string(by_version)});
    diagnostic.severity = dialect().is_exact() ? Severity::error : Severity::warning;
    diagnostic.fix = replacement("write \"\"", Safety::safe, end, "\"\"");
  }

  void check_quotes(const Variable& variable) {
    const Cost cost = dialect().variables.bad_quotes;
    const auto comment = comment_in_value(text(), entry());
    const bool only_comment = written(parts().after_quote).starts_with('#');
    if (parts().quote_is_open) {
      // A quote of another kind at the end was meant to close it.
      const std::size_t last = character_start(text(), variable.span.end - 1);
      const auto curly = lookalike_at(text(), last);
      const bool ends_in_quote =
          last >= variable.value.begin && is_quote(curly ? curly->ascii : text()[last]);
      const Span end{ends_in_quote ? last : variable.span.end, variable.span.end};
      const bool is_evident =
          cost != Cost::nothing && !ends_in_quote &&
          written(variable.value).find_first_of("\"'#") == std::string_view::npos;
      const Span opener{parts().written_value.begin, parts().written_value.begin + 1};
      const std::string message = fmt::format("the quote {} is never closed", parts().quote);
      Diagnostic& diagnostic =
          cost == Cost::nothing ? report_slip(opener, message + ", so it becomes part of the value")
                                : report(opener, message, cost);
      diagnostic.fix = replacement("close the quote", is_evident ? Safety::safe : Safety::unsafe,
                                   end, {parts().quote});
    } else if (!parts().after_quote.empty() && cost != Cost::nothing) {
      Diagnostic& diagnostic = report(parts().after_quote,
                                      only_comment ? "a comment cannot follow the closing quote"
                                                   : "unexpected text after the closing quote",
                                      cost);
      if (only_comment) {
        diagnostic.fix = move_comment_up(comment.value_or(parts().after_quote), Safety::safe);
      }
    }
  }
};

}  // namespace cronlint
