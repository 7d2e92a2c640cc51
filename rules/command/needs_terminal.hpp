#pragma once

#include <span>

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class NeedsTerminal final : public CommandRule {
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

 private:
  void check_call(const shell::Call& call) override {
    if (is_one_of(call.program, {"docker", "docker-compose"})) {
      check_docker(call.arguments());
    }
  }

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
      const std::string_view word = script().word(words[index]);
      if (word.starts_with('-')) {
        read_option(words[index], flags);
        index += takes_value(word) && index + 1 < words.size() &&
                         !script().word(words[index + 1]).starts_with('-')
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
    const std::string_view word = script().word(span);
    const std::string_view letters = word.substr(0, word.find_first_not_of("-itdPq"));
    const auto is_set = [&](char letter, std::string_view name) {
      return word == name || (!word.starts_with("--") && contains(letters, letter));
    };
    flags.interactive = flags.interactive || is_set('i', "--interactive");
    flags.detached = flags.detached || is_set('d', "--detach");
    flags.terminal = is_set('t', "--tty") ? span : flags.terminal;
  }

  void report_flag(Span flag) {
    const std::size_t letter = flag.begin + word(flag).find('t');
    const Span removed = is_one_of(word(flag), {"-t", "--tty"})
                             ? Span{flag.begin, skip(script().text, flag.end, is_blank)}
                             : Span{letter, letter + 1};
    report_word(
        flag,
        fmt::format(
            "{} asks for a terminal, which a cron job does not have, so docker refuses to start",
            quote_word(flag)),
        replacement("take out '-t'", Safety::unsafe, removed, ""));
  }
};

}  // namespace cronlint
