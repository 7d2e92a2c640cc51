#pragma once

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class FindArguments final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "find-arguments",
      .family = "command",
      .level = Severity::warning,
      .summary = "The shell takes an argument that was meant for `find`.",
      .explanation =
          "An unquoted pattern is expanded if any file in the job's folder matches, and `find` "
          "then looks for that name alone, or fails. `-exec` must end in `\\;` or `{} +`; a bare "
          "`;` ends the command instead. The unsafe fix adds the quotes or the backslash.",
      .bad = {"0 2 * * * find /var/log -name *.gz -mtime +7 -delete\n"},
      .good = {"0 2 * * * find /var/log -name \"*.gz\" -mtime +7 -delete\n"},
  };

 private:
  void check_call(const shell::Call& call) override {
    if (call.program != "find" || syntax().error) {
      return;
    }
    std::optional<Span> action;
    std::string before;
    for (const Span argument : call.arguments()) {
      // find sees its arguments without their quotes and backslashes.
      std::string text = script().value(argument);
      if (action) {
        const bool ends_action = text == ";" || (text == "+" && contains(before, "{}"));
        if (ends_action) {
          action.reset();
        }
      } else if (is_one_of(text, {"-exec", "-execdir", "-ok", "-okdir"})) {
        action = argument;
      } else if (is_one_of(before, {"-name", "-iname", "-path", "-ipath", "-wholename", "-lname",
                                    "-regex", "-iregex"})) {
        check_pattern(argument);
      }
      before = std::move(text);
    }
    if (action) {
      report_open_action(call, *action);
    }
  }

  void check_pattern(Span pattern) {
    for (std::size_t offset = pattern.begin; offset < pattern.end;
         offset += script().text[offset] == '\\' ? 2U : 1U) {
      if (contains("*?[", script().text[offset]) && !syntax().is_quoted(offset) &&
          !syntax().is_expanded(offset)) {
        const bool is_plain = word(pattern).find_first_of("\"'\\~") == std::string_view::npos;
        report_word(
            pattern,
            fmt::format("the shell expands {} before find sees it, as soon as a file in the job's "
                        "folder matches",
                        quote_word(pattern)),
            is_plain ? std::optional{quoting("put the pattern in quotes", pattern)} : std::nullopt);
        return;
      }
    }
  }

  void report_open_action(const shell::Call& call, Span action) {
    const Span last = call.words.back();
    const std::string_view text = word(last);
    // One of the daemons may yet make one backslash of two.
    if (is_open(last) || !entry().continuations.empty() ||
        (text == "\\\\" && !dialect().is_exact())) {
      return;
    }
    const shell::Command& command = *call.command;
    std::optional<Fix> fix;
    if (text.ends_with("{}\\;") || text.ends_with("{}+")) {
      fix = insertion("insert a blank", last.begin + text.rfind('}') + 1, " ");
    } else if (command.next == shell::Separator::semicolon && !contains(text, '\\') &&
               syntax().redirections_of(command).empty()) {
      fix = rewrite(command.separator,
                    std::string(last.end == command.separator.begin ? " \\;" : "\\;") +
                        (is_followed_by_command(call) ? " ;" : ""));
    } else if (contains(text, "{}")) {
      fix = insertion("add '\\;'", last.end, " \\;");
    }
    report_word(action,
                fmt::format("{} has no '\\;' or '{{}} +' to end it, so find refuses to start",
                            quote_word(action)),
                fix);
  }

  [[nodiscard]] bool is_followed_by_command(const shell::Call& call) const {
    return &call != &script().calls.back() && !(&call + 1)->words.empty();
  }
};

}  // namespace cronlint
