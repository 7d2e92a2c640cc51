#pragma once

#include <fmt/format.h>

#include "rules/variable/variable_rule.hpp"

namespace cronlint {

class CommentInValue final : public VariableRule {
 public:
  static constexpr RuleInfo info{
      .name = "comment-in-value",
      .family = "variable",
      .level = Severity::warning,
      .summary = "A comment after a variable becomes part of its value.",
      .explanation =
          "Cron knows comments only on lines of their own. The unsafe fix moves this one above the "
          "variable. If the `#` belongs to the value, put the value in quotes. It is an error "
          "where it spoils `MAILTO`, `SHELL` or a zone.",
      .bad = {"RETRIES=3 # at most\n"},
      .good = {"# at most\nRETRIES=3\n"},
  };

  void check_variable(const Variable& variable) override {
    const auto comment = comment_in_value(text(), entry());
    const bool is_refused = parts().quote != 0 && dialect().variables.bad_quotes != Cost::nothing;
    if (comment && !is_refused &&
        dialect().variables.extent != VariableBehaviour::Extent::first_word && is_in_effect()) {
      report_slip(*comment, fmt::format("'#' does not start a comment here, so the rest of the "
                                        "line is part of the value of {}",
                                        excerpt(written(variable.name))))
          .fix = move_comment_up(*comment, Safety::unsafe);
    }
  }
};

}  // namespace cronlint
