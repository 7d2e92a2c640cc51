#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class NeedlessPercentEscape final : public CommandRule {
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

 private:
  void check_script() override {
    if (dialect().command.percent_ends_command) {
      return;
    }
    const std::string_view line = script().text;
    Fix fix{"remove the backslash", Safety::unsafe};
    for (std::size_t offset = line.find("\\%"); offset != std::string_view::npos;
         offset = line.find("\\%", offset + 2)) {
      if (syntax().is_quoted(offset) && line[offset - 1] != '\\' && !is_in_nested_script(offset)) {
        fix.edits.push_back({{offset, offset + 2}, "%"});
      }
    }
    if (!fix.edits.empty()) {
      const Span first = fix.edits.front().span;
      report_word(
          first,
          fmt::format("{} leaves '\\%' as it is, and in quotes so does the shell; write '%'",
                      dialect().label),
          std::move(fix));
    }
  }

  /// A second shell takes the backslash out, here or in a container.
  [[nodiscard]] bool is_in_nested_script(std::size_t offset) const {
    const std::vector<Span>& words = syntax().words;
    if (words.size() > 100) {
      return false;
    }
    const auto found =
        std::ranges::find_if(words, [&](Span each) { return each.contains(offset); });
    const auto holds_it = [&](const shell::Call& call) {
      return call.script && call.script->contains(offset);
    };
    return std::ranges::any_of(script().calls, holds_it) ||
           (found != words.end() && found - words.begin() >= 2 &&
            word(*(found - 1)).ends_with('c') && word(*(found - 2)).ends_with("sh"));
  }
};

}  // namespace cronlint
