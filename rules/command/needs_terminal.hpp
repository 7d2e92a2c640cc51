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
          "`docker exec -it` and `tmux new` work at a prompt, and under cron stop at once. So does "
          "a program that asks a question, such as `apt-get upgrade` without `-y`, or `mysql -p` "
          "without the password. The unsafe fix takes out `-t`, or adds the option that answers.",
      .bad = {"0 2 * * * docker exec -it db /opt/dump\n"},
      .good = {"0 2 * * * docker exec -i db /opt/dump\n"},
  };

 private:
  using Fact = shell::Fact;

  void check_call(const shell::Call& call) override {
    if (call.facts != 0) {
      check_program(call, call, false);
    }
    // Any program may be a wrapper, and one that it is given by name stands among its words.
    const auto words = syntax().words_of(*call.command);
    for (auto next = call.words.empty() ? words.begin()
                                        : words.end() - std::ssize(call.arguments());
         next != words.end() && next + 1 != words.end(); ++next) {
      const std::string_view name = base_name(word(*next));
      const std::uint32_t facts = shell::facts_of(name);
      if (facts == 0) {
        continue;
      }
      const shell::Call inner{
          .command = call.command, .words = {next, words.end()}, .program = name, .facts = facts};
      if (is_interactive(inner) && !call.may_be(Fact::takes_words)) {
        check_program(inner, call, true);
        return;
      }
    }
  }

  static bool is_interactive(const shell::Call& call) {
    return call.may_be(Fact::runs_container) || call.may_be(Fact::needs_terminal) ||
           call.may_be(Fact::asks) || call.may_be(Fact::asks_password);
  }

  /// `whole` is the script's own call. A lone name among another program's words may be anything.
  void check_program(const shell::Call& call, const shell::Call& whole, bool is_guess) {
    if (!is_interactive(call) || is_supplied(script(), whole, Fact::needs_terminal)) {
      return;
    }
    if (call.may_be(Fact::runs_container)) {
      check_docker(call.arguments());
    }
    if (const auto* row = find_fact(call, Fact::needs_terminal);
        row != nullptr && !(is_guess && row->verbs.empty())) {
      report_call(call, *row, "needs a terminal, which a cron job does not have");
    } else if (const auto* password = find_fact(call, Fact::asks_password);
               password != nullptr && !has_input(script(), whole)) {
      report_call(call, *password, "asks for a password, and nobody is there to type it");
    } else if (const auto* question = find_fact(call, Fact::asks);
               question != nullptr && !has_input(script(), whole) && !has_unknown_options(call)) {
      report_call(call, *question, "asks for confirmation, and gives up since nobody answers");
    }
  }

  [[nodiscard]] bool has_input(const JobScript& holder, const shell::Call& call) const {
    const auto redirections = holder.syntax.redirections_of(*call.command);
    const bool is_fed = &call != holder.calls.data() && (&call - 1)->command->is_piped();
    return is_fed || std::ranges::count(redirections, 0, &shell::Redirection::descriptor) > 0 ||
           (holder.outer != nullptr ? has_input(*holder.outer, *holder.opener)
                                    : command().percent == CommandAnalysis::Percent::feeds_input);
  }

  [[nodiscard]] bool has_unknown_options(const shell::Call& call) const {
    return std::ranges::any_of(call.arguments(), [&](Span each) {
      return word(each).starts_with('$') || word(each).starts_with(opaque_byte);
    });
  }

  void report_call(const shell::Call& call, const shell::ProgramFact& row, std::string_view need) {
    const auto verb = std::ranges::find_if(call.arguments(),
                                           [&](Span each) { return row.verbs.has(word(each)); });
    const Span span{call.words.front().begin,
                    verb != call.arguments().end() ? verb->end : call.words.front().end};
    const std::string option = row.unless.empty() ? "" : std::string(row.unless.all().front());
    const std::string name =
        fmt::format("{}{}{}", call.program, verb != call.arguments().end() ? " " : "",
                    verb != call.arguments().end() ? word(*verb) : "");
    report_word(span, fmt::format("{} {}", quote(name), need),
                option.empty()
                    ? std::nullopt
                    : std::optional{insertion("add " + quote(option), span.end, " " + option)});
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

  /// The letters before any that takes a value.
  static std::string_view switches_in(std::string_view option) {
    return option.substr(0, option.find_first_not_of("-itdPq"));
  }

  void read_option(Span span, Flags& flags) const {
    const std::string_view word = script().word(span);
    const std::string_view letters = switches_in(word);
    const auto is_set = [&](char letter, std::string_view name) {
      return word == name || (!word.starts_with("--") && contains(letters, letter));
    };
    flags.interactive = flags.interactive || is_set('i', "--interactive");
    flags.detached = flags.detached || is_set('d', "--detach");
    flags.terminal = is_set('t', "--tty") ? span : flags.terminal;
  }

  void report_flag(Span flag) {
    Fix fix{"take out '-t'", Safety::unsafe};
    if (word(flag) == "--tty" || word(flag).find_first_not_of("-t") == std::string_view::npos) {
      fix.edits.push_back({{flag.begin, skip(script().text, flag.end, is_blank)}, ""});
    } else {
      const std::size_t end = flag.begin + switches_in(word(flag)).size();
      for (std::size_t offset = flag.begin; offset < end; ++offset) {
        if (script().text[offset] == 't') {
          fix.edits.push_back({{offset, offset + 1}, ""});
        }
      }
    }
    report_word(
        flag,
        fmt::format(
            "{} asks for a terminal, which a cron job does not have, so docker refuses to start",
            quote_word(flag)),
        std::move(fix));
  }
};

}  // namespace cronlint
