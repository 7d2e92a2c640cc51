#pragma once

#include <algorithm>

#include <regex.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class SelfMatchingPgrep final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "self-matching-pgrep",
      .family = "command",
      .level = Severity::warning,
      .summary = "`pgrep -f` finds the shell that runs this very line.",
      .explanation =
          "Cron starts `sh -c` with the whole command, and `-f` searches whole command lines. So "
          "`pgrep -f X || X` always finds something and never starts X, and `pkill -f X` ends the "
          "job itself. Brackets in the pattern do not help while the line also names X. Use `flock "
          "-n`, or `pgrep -x` with the program's name.",
      .bad = {"* * * * * pgrep -f worker.py || python3 /opt/worker.py\n"},
      .good = {"* * * * * flock -n /run/lock/worker python3 /opt/worker.py\n"},
  };

 private:
  void check_call(const shell::Call& call) override {
    if (!is_one_of(call.program, {"pgrep", "pkill"}) || !has_option(call, "-f --full") ||
        has_option(call, "-x -c -A -P -F -g -s -t -o -v --exact --count --ignore-ancestors")) {
      return;
    }
    const shell::Command& command = *call.command;
    const bool is_tested = command.is_condition || command.next == shell::Separator::or_if ||
                           command.next == shell::Separator::and_if;
    const bool matters = call.program == "pkill"
                             ? &call != &script().calls.back()
                             : is_tested && !command.is_piped() && !command.substituted;
    const auto pattern = matters ? find_pattern(call) : std::nullopt;
    if (pattern && matches_own_shell(script().value(*pattern))) {
      report_word(
          *pattern,
          call.program == "pkill"
              ? "this also matches the shell that runs the job, so pkill ends it before the rest "
                "of the line"
              : "this also matches the shell that runs the job, so pgrep always finds a process")
          .help = "use flock -n, match the program's name with -x, or move the line into a script";
    }
  }

  /// Nothing if the search is for the processes of some other user.
  [[nodiscard]] std::optional<Span> find_pattern(const shell::Call& call) const {
    std::optional<Span> pattern;
    std::string_view before;
    for (const Span argument : call.arguments()) {
      const std::string_view text = shell::without_quotes(word(argument));
      if (before.starts_with('-') && contains("uU", before.back())) {
        if (text != job_user() &&
            !is_one_of(text, {"$USER", "$LOGNAME", "$(whoami)", "$(id -u)"})) {
          return std::nullopt;
        }
      } else if (!text.starts_with('-')) {
        pattern = argument;
      }
      before = text;
    }
    return pattern;
  }

  [[nodiscard]] bool matches_own_shell(const std::string& pattern) const {
    const std::string line = "/bin/sh -c " + std::string(command().own().text.substr(0, 1000));
    // Counted repeats and back-references could take very long.
    if (pattern.empty() || pattern.size() > 200 ||
        pattern.find_first_of(std::string_view("{\0", 2)) != std::string::npos ||
        std::ranges::adjacent_find(pattern, [](char left, char right) {
          return (left == '\\' && is_digit(right)) ||
                 (contains("+*)", left) && contains("+*", right));
        }) != pattern.end()) {
      return false;
    }
    regex_t expression{};
    if (regcomp(&expression, pattern.c_str(), REG_EXTENDED | REG_NOSUB) != 0) {
      return false;
    }
    const bool matches = regexec(&expression, line.c_str(), 0, nullptr, 0) == 0;
    regfree(&expression);
    return matches;
  }
};

}  // namespace cronlint
