#pragma once

#include "rules/analysis/assignment.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

/// What the rules about the scan's variable line share.
class VariableRule : public BuiltinRule {
 protected:
  [[nodiscard]] const AssignmentParts& parts() const { return entry().assignment_parts; }
  [[nodiscard]] bool is_in_effect() const { return is_loaded(text(), entry(), dialect()); }
  [[nodiscard]] Span held() const { return held_value(text(), entry(), dialect()); }
  [[nodiscard]] std::optional<UnusableValue> unusable(Span value) const {
    return find_unusable_value(written(entry().variable.name), written(value), dialect());
  }

  /// A slip in a value is a warning, unless it leaves the daemon with one that it cannot use.
  Diagnostic& report_slip(Span span, std::string message) {
    const auto harm = unusable(held());
    Diagnostic& diagnostic =
        report(span, std::move(message), harm ? harm->consequence : Consequence{});
    diagnostic.severity = harm ? harm->severity : Severity::warning;
    return diagnostic;
  }

  /// Moves a comment from the end of the line to a line of its own above.
  [[nodiscard]] Fix move_comment_up(Span comment, Safety safety) const {
    const std::size_t start = entry().line.content.begin;
    const std::size_t value_end = trim(text(), {start, comment.begin}).end;
    const std::string_view ending =
        entry().line.ending.empty() ? "\n" : written(entry().line.ending);
    const bool leaves_bare = value_end == parts().equals_sign + 1;
    return {"move the comment to its own line",
            safety,
            {{{start, start}, fmt::format("{}{}", comment.of(scan().source.text), ending)},
             {{value_end, comment.end}, leaves_bare ? "\"\"" : ""}}};
  }
};

}  // namespace cronlint
