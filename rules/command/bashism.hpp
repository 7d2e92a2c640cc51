#pragma once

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
    if (bashisms.empty() || scan().environment.shell() != Shell::plain || host_has_bash_as_sh()) {
      return;
    }
    for (const shell::Bashism& found : bashisms) {
      const std::string_view syntax = command().word(found.span);
      Diagnostic& diagnostic =
          report(command().to_source(found.span),
                 fmt::format("{} is bash syntax; {} {}", quote(syntax),
                             dialect().exact ? "under dash, which runs this job,"
                                             : "where /bin/sh is dash,",
                             effect(found.type)));
      diagnostic.help = "put SHELL=/bin/bash above the job, or use POSIX syntax";
      diagnostic.fix = posix_spelling(found, syntax);
    }
  }

 private:
  using Type = shell::Bashism::Type;

  [[nodiscard]] bool host_has_bash_as_sh() const {
    return installation() != nullptr &&
           base_name(installation()->host->resolve(
               scan().environment.find("SHELL").value_or("/bin/sh"))) == "bash";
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

  [[nodiscard]] std::optional<Fix> posix_spelling(const shell::Bashism& found,
                                                  std::string_view syntax) const {
    const Span span = command().to_source(found.span);
    if ((found.type == Type::redirect_both || found.type == Type::duplicate_to_file) &&
        !found.target.empty()) {
      const std::size_t end = command().to_source(found.target).end;
      const bool follows_word = !is_blank(text()[span.begin - 1]);
      return Fix{"redirect with '2>&1'",
                 Safety::unsafe,
                 {{span, std::string(follows_word ? " " : "") + (syntax == "&>>" ? ">>" : ">")},
                  {{end, end}, " 2>&1"}}};
    }
    if (found.type == Type::pipe_both) {
      return replacement("write '2>&1 |'", Safety::unsafe, span,
                         is_blank(text()[span.begin - 1]) ? "2>&1 |" : " 2>&1 |");
    }
    return syntax == "source" ? std::optional{replacement("write '.'", Safety::unsafe, span, ".")}
                              : std::nullopt;
  }
};

}  // namespace cronlint
