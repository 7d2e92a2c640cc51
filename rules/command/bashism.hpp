#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class Bashism final : public BuiltinRule {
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

  void check_job(const Job& /*job*/) override {
    const auto& bashisms = command().script.bashisms;
    const shell::Shell& shell = scan().environment.shell();
    for (const shell::Bashism& found :
         std::span(bashisms).first(std::min(bashisms.size(), most_reports_per_line + 1))) {
      if (!shell.lacks(found.type)) {
        continue;
      }
      const std::string_view syntax = command().word(found.span);
      Diagnostic& diagnostic = report(
          command().to_source(found.span),
          fmt::format(
              "{} is bash syntax; {} {}", quote(syntax),
              fmt::format(fmt::runtime(dialect().is_exact() ? "under {}, which runs this job,"
                                                            : "where /bin/sh is {},"),
                          shell.label),
              effect(found.type)));
      diagnostic.help = "put SHELL=/bin/bash above the job, or use POSIX syntax";
      diagnostic.fix = posix_spelling(found, syntax);
    }
  }

 private:
  using Type = shell::Bashism::Type;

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

  [[nodiscard]] std::optional<Fix> posix_spelling(const shell::Bashism& found,
                                                  std::string_view syntax) const {
    const Span span = command().to_source(found.span);
    if (found.type == Type::redirect_both || found.type == Type::duplicate_to_file) {
      return posix_redirection(found);
    }
    if (found.type == Type::pipe_both) {
      return replacement("write '2>&1 |'", Safety::unsafe, span,
                         is_blank(text()[span.begin - 1]) ? "2>&1 |" : " 2>&1 |");
    }
    return syntax == "source" ? posix_source(found) : std::nullopt;
  }

  [[nodiscard]] std::optional<Fix> posix_redirection(const shell::Bashism& found) const {
    const std::string_view line = command().text;
    const std::string_view syntax = command().word(found.span);
    const std::string_view target = command().word(found.target);
    if (target.empty() || target.starts_with('>')) {
      return std::nullopt;
    }
    const auto rewrite = [&](Span span, const std::string& spelling) {
      return replacement("write " + quote(spelling), Safety::unsafe, command().to_source(span),
                         spelling);
    };
    // "2&>1" and "2>&file" are slips, and mean the one descriptor that they name.
    const std::size_t begin = found.span.begin;
    const bool follows_descriptor =
        begin >= 2 && contains("12", line[begin - 1]) && is_blank(line[begin - 2]);
    const std::string operation = syntax.ends_with(">>") ? ">>" : ">";
    if (is_one_of(target, {"1", "2"})) {
      return rewrite({begin - (follows_descriptor ? 1 : 0), found.target.end},
                     target == "1" ? "2>&1" : "1>&2");
    }
    if (follows_descriptor || is_digit(syntax.front())) {
      const std::size_t digit = begin - (follows_descriptor ? 1 : 0);
      return rewrite({digit, found.span.end}, line[digit] + operation);
    }
    const std::size_t end = command().to_source(found.target).end;
    const bool follows_word = begin > 0 && !is_blank(line[begin - 1]);
    return Fix{"redirect with '2>&1'",
               Safety::unsafe,
               {{command().to_source(found.span), (follows_word ? " " : "") + operation},
                {{end, end}, " 2>&1"}}};
  }

  /// Unlike `source`, `.` passes no arguments, and looks for a bare name only in PATH.
  [[nodiscard]] std::optional<Fix> posix_source(const shell::Bashism& found) const {
    for (const shell::Command& each : command().script.commands) {
      const auto words = command().script.words_of(each);
      if (words.size() != 2 || words.front() != found.span) {
        continue;
      }
      Fix fix = replacement("write '.'", Safety::unsafe, command().to_source(found.span), ".");
      if (const std::string_view file = command().word(words.back());
          file.find_first_of("/$`~") == std::string_view::npos && !has_placeholder(file)) {
        const std::size_t begin = command().to_source(words.back()).begin;
        fix.edits.push_back({{begin, begin}, "./"});
      }
      return fix;
    }
    return std::nullopt;
  }
};

}  // namespace cronlint
