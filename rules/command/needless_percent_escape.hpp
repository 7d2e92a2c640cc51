#pragma once

#include <algorithm>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class NeedlessPercentEscape final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "needless-percent-escape",
      .family = "command",
      .level = Severity::warning,
      .summary = "A quoted `\\%` keeps its backslash on this daemon.",
      .explanation =
          "BusyBox and supercronic give `%` no meaning, so they do not take the backslash out "
          "either. Outside quotes the shell does; inside, it ends up in file names and dates. The "
          "unsafe fix removes it.",
      .bad = {"# cronlint: dialect=busybox\n0 2 * * * date '+\\%F' >> /var/log/days\n"},
      .good = {"# cronlint: dialect=busybox\n0 2 * * * date '+%F' >> /var/log/days\n"},
  };

  void check_job(const Job& /*job*/) override {
    if (dialect().command.percent_ends_command) {
      return;
    }
    const std::string_view line = command().text;
    Fix fix{"remove the backslash", Safety::unsafe};
    for (std::size_t offset = line.find("\\%"); offset != std::string_view::npos;
         offset = line.find("\\%", offset + 2)) {
      if (command().script.is_quoted(offset) && line[offset - 1] != '\\' &&
          !is_in_nested_script(offset)) {
        fix.edits.push_back({command().to_source({offset, offset + 2}), "%"});
      }
    }
    if (!fix.edits.empty()) {
      const Span first = fix.edits.front().span;
      report(first,
             fmt::format("{} leaves '\\%' as it is, and in quotes so does the shell; write '%'",
                         dialect().label))
          .fix = std::move(fix);
    }
  }

 private:
  /// In `sh -c '...'` a second shell takes the backslash out.
  [[nodiscard]] bool is_in_nested_script(std::size_t offset) const {
    const std::vector<Span>& words = command().script.words;
    const auto word =
        words.size() > 100
            ? words.end()
            : std::ranges::find_if(words, [&](Span each) { return each.contains(offset); });
    return word != words.end() && word - words.begin() >= 2 &&
           command().word(*(word - 1)).ends_with('c') &&
           command().word(*(word - 2)).ends_with("sh");
  }
};

}  // namespace cronlint
