#pragma once

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class ShellSyntax final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "shell-syntax",
      .family = "command",
      .level = Severity::error,
      .summary = "The shell cannot parse the command.",
      .explanation =
          "Cron accepts the line, and the shell then runs none of it. Reported only for what "
          "neither dash nor bash can parse, and not where `SHELL` names another kind of shell.",
      .bad = {"0 2 * * * /opt/backup > /var/log/backup 2> &1\n"},
      .good = {"0 2 * * * /opt/backup > /var/log/backup 2>&1\n"},
  };

 private:
  void check_script() override {
    const auto& error = syntax().error;
    // A trailing backslash, a placeholder or a fault in the schedule explains it better.
    if (!error || layout().end_is_uncertain ||
        (!entry().continuations.empty() && entry().continuations.back().size() == 1)) {
      return;
    }
    if (has_placeholder(word(error->span))) {
      return;
    }
    const std::string_view place = script().outer == nullptr ? "" : " in the string after -c";
    Diagnostic& diagnostic =
        report_word(error->span, fmt::format("shell syntax error{}: {}", place, error->message));
    if (installation() == nullptr && has_blank_to_fill_in(script().text)) {
      diagnostic.severity = Severity::note;
      diagnostic.help = "replace the text in '<' and '>' before the job is installed";
    }
  }

  /// An example for people, such as `cd <your project>`. It refuses `sort <in >out`.
  static bool has_blank_to_fill_in(std::string_view command) {
    const auto is_in_name = [](char byte) { return is_identifier(byte) || contains(" ./-", byte); };
    for (std::size_t opener = command.find('<'); opener != std::string_view::npos;
         opener = command.find('<', opener + 1)) {
      const std::size_t closer = skip(command, opener + 1, is_in_name);
      if (is_letter(byte_at(command, opener + 1)) && byte_at(command, closer) == '>' &&
          is_letter(command[closer - 1])) {
        return true;
      }
    }
    return false;
  }
};

}  // namespace cronlint
