#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/crontab/words.hpp"
#include "rules/command/second_job.hpp"
#include "rules/engine/command_rule.hpp"

namespace cronlint {

class MissingSeparator final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "missing-separator",
      .family = "command",
      .level = Severity::warning,
      .summary = "Two commands stand together with nothing between them, or with a lone `&`.",
      .explanation =
          "Words after `cd DIR`, `. FILE`, `sleep N` or `export` are only more arguments, and are "
          "never run. After `cd DIR &` the folder changes in the background alone. A second job on "
          "the same line is more arguments too.",
      .bad = {"0 2 * * * cd /srv/app php artisan schedule:run\n"},
      .good = {"0 2 * * * cd /srv/app && php artisan schedule:run\n"},
  };

 private:
  void check_script() override {
    if (const auto second = find_second_job(script())) {
      report_word(*second, "a second job begins here, and is only more arguments to the first")
          .help = "put it on a line of its own";
    } else if (!syntax().error) {
      CommandRule::check_script();
    }
  }

  void check_call(const shell::Call& call) override {
    const bool is_own = call.may_be(shell::Fact::shell_only) &&
                        is_one_of(call.program, {"cd", ".", "source", "export"});
    if (!call.wrappings.empty() || !(is_own || call.program == "sleep")) {
      return;
    }
    const shell::Command& command = *call.command;
    const bool is_followed = &call != &script().calls.back();
    if (const auto extra = find_extra_word(call)) {
      report_word(
          *extra,
          fmt::format("this is only one more argument to {}, and is not run", quote(call.program)),
          begins_program(*extra) ? std::optional{insertion("insert '&&'", extra->begin, "&& ")}
                                 : std::nullopt)
          .help = begins_program(*extra)
                      ? ""
                      : "put '&&' before a command, and quotes around a path with blanks";
    } else if (is_own && is_followed &&
               (command.next == shell::Separator::background ||
                (command.is_piped() && call.program == "cd"))) {
      report_word(
          command.separator,
          fmt::format(
              "with {}, {} runs in a shell of its own, and does nothing for the next command",
              quote_word(command.separator), quote(call.program)),
          rewrite(command.separator, "&&"));
    }
  }

  [[nodiscard]] bool begins_program(Span span) const {
    const std::string_view text = word(span);
    return text.starts_with('/') || text.starts_with("./") || text.starts_with("~/") ||
           text.starts_with("bin/") || familiarity(text) >= Familiarity::command;
  }

  [[nodiscard]] std::optional<Span> find_extra_word(const shell::Call& call) const {
    const auto arguments = call.arguments();
    const auto operand =
        std::ranges::find_if(arguments, [&](Span each) { return !word(each).starts_with('-'); });
    if (operand == arguments.end() || std::ranges::any_of(arguments, [&](Span each) {
          return has_placeholder(word(each)) && each != *operand;
        })) {
      return std::nullopt;
    }
    const auto extra =
        call.program == "export"
            ? std::find_if(operand + 1, arguments.end(),
                           [&](Span each) { return !shell::is_assignment(word(each)); })
            : operand + 1;
    if (extra == arguments.end() || word(*extra).starts_with('$') || word(*extra) == "\\") {
      return std::nullopt;
    }
    const bool may_be_meant = is_one_of(call.program, {".", "source"}) &&
                              takes_arguments(call, word(*operand), word(*extra));
    return call.program == "cd" || (begins_program(*extra) && !may_be_meant) ? std::optional{*extra}
                                                                             : std::nullopt;
  }

  /// bash passes them to the file, which a profile has no use for.
  [[nodiscard]] bool takes_arguments(const shell::Call& call, std::string_view file,
                                     std::string_view extra) const {
    const bool is_profile =
        contains(file, "profile") || file.ends_with("rc") || contains(base_name(file), "env");
    const bool is_last = call.command->next == shell::Separator::none || call.command->is_piped();
    return !is_profile && familiarity(base_name(extra)) != Familiarity::command &&
           !(is_last && (file.ends_with("activate") ||
                         script().shell->lacks(shell::Bashism::Type::common_builtin)));
  }
};

}  // namespace cronlint
