#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "rules/command/redirect_slip.hpp"
#include "rules/engine/command_rule.hpp"

namespace cronlint {

class Bashism final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "bashism",
      .family = "command",
      .level = Severity::warning,
      .summary = "The command uses bash syntax that its shell does not have.",
      .explanation =
          "Cron uses `/bin/sh`, which on Debian and Ubuntu is dash. There `job &> log` runs the "
          "job in the background and empties the log, `source` and `[[` are not found, `==` is an "
          "error, and `{a,b}` stays as it is. BusyBox's shell has some of these, but not `&>>`, "
          "`<<<`, `|&`, arrays or braces. Set `SHELL=/bin/bash`, or take the unsafe fix where "
          "there is a POSIX spelling. Where neither a dialect nor the job tells which shell "
          "`/bin/sh` is, it may be bash, so this is only a note.",
      .bad = {"0 2 * * * /opt/backup &> /var/log/backup\n"},
      .good = {"0 2 * * * /opt/backup > /var/log/backup 2>&1\n"},
  };

 private:
  using Type = shell::Bashism::Type;

  void check_script() override {
    const auto& bashisms = syntax().bashisms;
    for (const shell::Bashism& found :
         std::span(bashisms).first(std::min(bashisms.size(), most_reports_per_line + 1))) {
      if (script().shell->lacks(found.type) && !is_explained(found)) {
        report_bashism(found);
      }
    }
  }

  void report_bashism(const shell::Bashism& found) {
    Diagnostic& diagnostic =
        report_word(found.span,
                    fmt::format("{} is bash syntax; {} {}", quote_word(found.span),
                                describe_shell(), effect(found.type)),
                    posix_spelling(found));
    const bool names_own_shell = script().outer != nullptr && !script().opener->program.empty();
    if (names_own_shell || !dialect().variables.are_supported) {
      diagnostic.help = "write 'bash -c', or use POSIX syntax";
    } else {
      diagnostic.help = "put SHELL=/bin/bash above the job, or use POSIX syntax";
    }
    // The job works where /bin/sh is bash.
    if (script().shell->is_assumed) {
      diagnostic.severity = Severity::note;
    }
  }

  /// A mistyped redirection is another rule's, and a variable may have been set.
  [[nodiscard]] bool is_explained(const shell::Bashism& found) const {
    if (found.type == Type::variable || found.type == Type::common_variable) {
      const std::string_view name =
          word(found.span).substr(word(found.span).starts_with('$') ? 1 : 0);
      const shell::Call* call = call_at(script(), found.span.begin);
      const bool may_be_inherited =
          dialect().is_exact() && dialect().variables.preset_names.empty();
      return variable_value(name) ||
             (is_one_of(name, {"HOSTNAME", "UID"}) &&
              (may_be_inherited ||
               (call != nullptr && may_set_shell_variable(script(), *call, name))));
    }
    const auto redirection =
        std::ranges::find(syntax().redirections, found.target, &shell::Redirection::target);
    return redirection != syntax().redirections.end() &&
           find_descriptor_slip(script(), *redirection);
  }

  [[nodiscard]] std::string describe_shell() const {
    if (script().shell->is_assumed) {
      return fmt::format("where /bin/sh is {},", script().shell->label);
    }
    return fmt::format("under {}, which runs this{},", script().shell->label,
                       script().outer == nullptr ? " job" : "");
  }

  [[nodiscard]] std::string_view effect(Type type) const {
    switch (type) {
      case Type::append_both:
        return script().shell->lacks(Type::redirect_both) ? effect(Type::redirect_both)
                                                          : "the command fails";
      case Type::double_equals:
        return "the test fails";
      case Type::braces:
        return "the braces stay as written";
      case Type::pipefail:
        return "the job ends there";
      case Type::redirect_both:
        return "the command runs in the background and its output is not redirected";
      case Type::double_brackets:
      case Type::common_builtin:
      case Type::builtin:
        return "there is no such command";
      case Type::common_variable:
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
    if (found.type == Type::redirect_both || found.type == Type::append_both ||
        found.type == Type::duplicate_to_file) {
      return posix_redirection(found);
    }
    if (found.type == Type::pipe_both) {
      return replacement("write '2>&1 |'", Safety::unsafe, found.span,
                         follows_word(found.span) ? " 2>&1 |" : "2>&1 |");
    }
    for (const auto& [bash, posix] : {std::pair{"==", "="},
                                      {"$HOSTNAME", "$(hostname)"},
                                      {"$UID", "$(id -ru)"},
                                      {"$EUID", "$(id -u)"}}) {
      if (word(found.span) == bash) {
        return rewrite(found.span, posix);
      }
    }
    return word(found.span) == "source" ? posix_source(found) : std::nullopt;
  }

  [[nodiscard]] bool follows_word(Span span) const {
    return span.begin > 0 && !is_blank(script().text[span.begin - 1]);
  }

  [[nodiscard]] std::optional<Fix> posix_redirection(const shell::Bashism& found) const {
    const std::string_view target = word(found.target);
    if (target.empty() || target.starts_with('>')) {
      return std::nullopt;
    }
    const std::string operation = word(found.span).ends_with(">>") ? ">>" : ">";
    const std::size_t end = found.target.end;
    return Fix{
        "redirect with '2>&1'",
        Safety::unsafe,
        {{found.span, (follows_word(found.span) ? " " : "") + operation}, {{end, end}, " 2>&1"}}};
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
