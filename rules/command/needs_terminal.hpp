#pragma once

#include <span>

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

class NeedsTerminal final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "needs-terminal",
      .family = "command",
      .level = Severity::warning,
      .summary = "The command asks for a terminal, and a cron job has none.",
      .explanation =
          "`docker exec -it` and `docker run -it` work at a prompt, and under cron stop with \"the "
          "input device is not a TTY\". The unsafe fix takes out `-t`.",
      .bad = {"0 2 * * * docker exec -it db /opt/dump\n"},
      .good = {"0 2 * * * docker exec -i db /opt/dump\n"},
  };

  void check_job(const Job& /*job*/) override {
    if (!contains(command().text, "docker")) {
      return;
    }
    for (const shell::Command& each : command().script.commands) {
      if (is_one_of(command().program(each), {"docker", "docker-compose"})) {
        check_docker(command().invocation(each).subspan(1));
      }
    }
  }

 private:
  struct Flags {
    bool interactive = false;
    bool detached = false;
    std::optional<Span> terminal;
  };

  static bool takes_value(std::string_view option) {
    return !contains(option, '=') &&
           (option.starts_with("--")
                ? !is_one_of(option, {"--rm", "--init", "--privileged", "--read-only",
                                      "--interactive", "--tty", "--detach", "--quiet", "--no-deps"})
                : option.find_first_of("euvwplhmafHc") == option.size() - 1);
  }

  /// Reads the options up to the container, after which they belong to its command.
  void check_docker(std::span<const Span> words) {
    Flags flags;
    bool in_subcommand = false;
    for (std::size_t index = 0; index < words.size(); ++index) {
      const std::string_view word = command().word(words[index]);
      if (word.starts_with('-')) {
        read_option(words[index], flags);
        index += takes_value(word) && index + 1 < words.size() &&
                         !command().word(words[index + 1]).starts_with('-')
                     ? 1U
                     : 0U;
      } else if (in_subcommand || !is_one_of(word, {"exec", "run", "container", "compose"})) {
        break;
      } else {
        in_subcommand = word == "exec" || word == "run";
      }
    }
    if (in_subcommand && flags.terminal && flags.interactive && !flags.detached) {
      report_flag(*flags.terminal);
    }
  }

  void read_option(Span span, Flags& flags) const {
    const std::string_view word = command().word(span);
    const std::string_view letters = word.substr(0, word.find_first_not_of("-itdPq"));
    const auto is_set = [&](char letter, std::string_view name) {
      return word == name || (!word.starts_with("--") && contains(letters, letter));
    };
    flags.interactive = flags.interactive || is_set('i', "--interactive");
    flags.detached = flags.detached || is_set('d', "--detach");
    flags.terminal = is_set('t', "--tty") ? span : flags.terminal;
  }

  void report_flag(Span flag) {
    const std::string_view word = command().word(flag);
    const Span span = command().to_source(flag);
    const std::size_t letter = flag.begin + word.find('t');
    const Span removed = word == "-t" || word == "--tty"
                             ? Span{span.begin, skip(text(), span.end, is_blank)}
                             : command().to_source({letter, letter + 1});
    report(span,
           fmt::format(
               "{} asks for a terminal, which a cron job does not have, so docker refuses to start",
               quote(word)))
        .fix = replacement("take out '-t'", Safety::unsafe, removed, "");
  }
};

}  // namespace cronlint
