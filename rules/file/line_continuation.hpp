#pragma once

#include <fmt/format.h>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class LineContinuation final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "line-continuation",
      .family = "file",
      .level = Severity::error,
      .summary = "A line ends in a backslash, as if the next one continued it.",
      .explanation =
          "Only BusyBox joins lines. Elsewhere the command is cut off at the backslash and the "
          "next line is read as a bad job. The unsafe fix joins the lines. BusyBox also joins the "
          "line after a comment, and so loses it.",
      .bad = {"0 2 * * * /opt/backup \\\n    --full\n"},
      .good = {"0 2 * * * /opt/backup --full\n"},
  };

  void check_line(Span line) override {
    const std::vector<Span>& continuations = entry().continuations;
    if (continuations.empty() || entry().type == Entry::Type::unrecognized) {
      return;
    }
    const Span backslash{continuations.front().begin, continuations.front().begin + 1};
    const bool has_sequel = continuations.front().size() > 1;
    if (dialect().file.joins_lines) {
      const Span sequel = trim(text(), {continuations.front().end, line.end});
      if (entry().type == Entry::Type::comment && !sequel.empty() && text()[sequel.begin] != '#') {
        report(backslash,
               fmt::format("the backslash makes {} take the next line for part of this comment",
                           dialect().label));
      }
    } else if (has_sequel) {
      report(backslash, "a backslash does not continue a line, so the next one is read on its own",
             dialect().file.bad_line)
          .fix = join_lines(line);
    } else if (entry().type == Entry::Type::job && !command().own().syntax.comment) {
      report(backslash, "a backslash does not continue a line, and becomes part of the command")
          .fix = replacement("remove the backslash", Safety::unsafe, backslash, "");
    }
  }

 private:
  [[nodiscard]] Fix join_lines(Span line) const {
    Fix fix{"join the lines", Safety::unsafe};
    for (const Span continuation : entry().continuations) {
      const bool follows_blank =
          continuation.begin > line.begin && is_blank(text()[continuation.begin - 1]);
      fix.edits.push_back(
          {{continuation.begin,
            follows_blank ? skip(text(), continuation.end, is_blank) : continuation.end},
           ""});
    }
    return fix;
  }
};

}  // namespace cronlint
