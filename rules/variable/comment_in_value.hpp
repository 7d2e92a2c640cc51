#pragma once

#include "rules/engine/builtin_rule.hpp"
#include "rules/variable/move_comment.hpp"

namespace cronlint {

class CommentInValue final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "comment-in-value",
      .family = "variable",
      .level = Severity::warning,
      .summary = "A comment after a variable becomes part of its value.",
      .explanation =
          "Cron knows comments only on lines of their own. The unsafe fix moves this one above the "
          "variable. If the `#` belongs to the value, put the value in quotes.",
      .bad = {"RETRIES=3 # at most\n"},
      .good = {"# at most\nRETRIES=3\n"},
  };

  void check_variable(const Variable& variable) override {
    const auto comment = comment_in_value(text(), entry());
    const bool is_refused =
        entry().variable_layout.quote != 0 && dialect().variables.bad_quotes != Cost::nothing;
    if (comment && !is_refused && !dialect().command.hash_ends_line &&
        is_loaded(text(), entry(), dialect())) {
      report(*comment,
             fmt::format("{} is no comment here, but part of the value of {}",
                         quote(comment->of(scan().source.text)), excerpt(written(variable.name))))
          .fix = move_comment_up(scan(), *comment, Safety::unsafe);
    }
  }
};

}  // namespace cronlint
