#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "rules/engine/command_rule.hpp"

namespace cronlint {

class Bashism final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "bashism",
      .family = "command",
      .level = Severity::warning,
      .summary = "The command uses bash syntax, but cron runs it with dash.",
      .explanation =
          "Cron uses `/bin/sh`, which on Debian and Ubuntu is dash. There `job &> log` runs the "
          "job in the background and empties the log, and `source` and `[[` are not found. Set "
          "`SHELL=/bin/bash`, or take the unsafe fix where there is a POSIX spelling.",
      .bad = {"0 2 * * * /opt/backup &> /var/log/backup\n"},
      .good = {"0 2 * * * /opt/backup > /var/log/backup 2>&1\n"},
  };

 private:
  using Type = shell::Bashism::Type;

  void check_script() override {
    const auto& bashisms = syntax().bashisms;
    for (const shell::Bashism& found :
         std::span(bashisms).first(std::min(bashisms.size(), most_reports_per_line + 1))) {
      if (script().shell->lacks(found.type)) {
        report_word(found.span,
                    fmt::format("{} is bash syntax; {} {}", quote_word(found.span),
                                describe_shell(), effect(found.type)),
                    posix_spelling(found))
            .help = script().outer == nullptr || script().opener->program.empty()
                        ? "put SHELL=/bin/bash above the job, or use POSIX syntax"
                        : "write 'bash -c', or use POSIX syntax";
      }
    }
  }

  [[nodiscard]] std::string describe_shell() const {
    return dialect().is_exact() ? fmt::format("under {}, which runs this{},", script().shell->label,
                                              script().outer == nullptr ? " job" : "")
                                : fmt::format("where /bin/sh is {},", script().shell->label);
  }

  static std::string_view effect(Type type) {
    switch (type) {
      case Type::redirect_both:
        return "the command runs in the background and its output is not redirected";
      case Type::double_brackets:
      case Type::builtin:
        return "there is no such command";
      case Type::variable:
        return "it is empty";
      case Type::dollar_quote:
        return "the '$' and the escapes stay as written";
      case Type::arithmetic_command:
        return "it starts a subshell";
      default:
        return "the command fails";
    }
  }

  [[nodiscard]] std::optional<Fix> posix_spelling(const shell::Bashism& found) const {
    if (found.type == Type::redirect_both || found.type == Type::duplicate_to_file) {
      return posix_redirection(found);
    }
    if (found.type == Type::pipe_both) {
      return replacement("write '2>&1 |'", Safety::unsafe, found.span,
                         is_blank(script().text[found.span.begin - 1]) ? "2>&1 |" : " 2>&1 |");
    }
    return word(found.span) == "source" ? posix_source(found) : std::nullopt;
  }

  [[nodiscard]] std::optional<Fix> posix_redirection(const shell::Bashism& found) const {
    const std::string_view line = script().text;

    const std::string_view target = word(found.target);
    if (target.empty() || target.starts_with('>')) {
      return std::nullopt;
    }
    const auto rewrite = [&](Span span, const std::string& spelling) {
      return replacement("write " + quote(spelling), Safety::unsafe, span, spelling);
    };
    // "2&>1" and "2>&file" are slips, and mean the one descriptor that they name.
    const std::size_t begin = found.span.begin;
    const bool follows_descriptor =
        begin >= 2 && contains("12", line[begin - 1]) && is_blank(line[begin - 2]);
    const std::string operation = word(found.span).ends_with(">>") ? ">>" : ">";
    if (is_one_of(target, {"1", "2"})) {
      return rewrite({begin - (follows_descriptor ? 1 : 0), found.target.end},
                     target == "1" ? "2>&1" : "1>&2");
    }
    if (follows_descriptor || is_digit(line[begin])) {
      const std::size_t digit = begin - (follows_descriptor ? 1 : 0);
      return rewrite({digit, found.span.end}, line[digit] + operation);
    }
    const std::size_t end = found.target.end;
    const bool follows_word = begin > 0 && !is_blank(line[begin - 1]);
    return Fix{"redirect with '2>&1'",
               Safety::unsafe,
               {{found.span, (follows_word ? " " : "") + operation}, {{end, end}, " 2>&1"}}};
  }

  /// Unlike `source`, `.` passes no arguments, and looks for a bare name only in PATH.
  [[nodiscard]] std::optional<Fix> posix_source(const shell::Bashism& found) const {
    for (const shell::Command& each : syntax().commands) {
      const auto words = syntax().words_of(each);
      if (words.size() != 2 || words.front() != found.span) {
        continue;
      }
      Fix fix = replacement("write '.'", Safety::unsafe, found.span, ".");
      if (const std::string_view file = word(words.back());
          file.find_first_of("/$`~") == std::string_view::npos && !has_placeholder(file)) {
        const std::size_t begin = words.back().begin;
        fix.edits.push_back({{begin, begin}, "./"});
      }
      return fix;
    }
    return std::nullopt;
  }
};

}  // namespace cronlint
