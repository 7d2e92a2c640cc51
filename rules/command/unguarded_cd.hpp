#pragma once

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class UnguardedCd final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "unguarded-cd",
      .family = "command",
      .level = Severity::warning,
      .summary = "Files are deleted by a relative path even if `cd` has failed.",
      .explanation =
          "A job starts in its user's home folder. If the folder is gone or not mounted, `cd DIR; "
          "rm -rf *` empties that instead. The unsafe fix makes the rest depend on `cd`.",
      .bad = {"0 2 * * * cd /srv/cache; rm -rf *\n"},
      .good = {"0 2 * * * cd /srv/cache && rm -rf *\n"},
  };

 private:
  using Separator = shell::Separator;

  void check_script() override {
    // The last `cd`, and whether what follows by now would run after it has failed.
    const shell::Call* change = nullptr;
    bool is_exposed = false;
    for (const shell::Call& call : script().calls) {
      const shell::Command& command = *call.command;
      if (call.program == "set" && has_option(call, "-e errexit")) {
        return;
      }
      if (change != nullptr && is_exposed && deletes_by_relative_path(call)) {
        report_change(*std::exchange(change, nullptr), call);
      } else if (is_one_of(call.program, {"cd", "pushd"}) && !command.substituted &&
                 call.wrappings.empty()) {
        change = can_fail(call) && !command.is_condition ? &call : nullptr;
        is_exposed = false;
      }
      if (change != nullptr && (command.depth < change->command->depth ||
                                (command.depth == change->command->depth &&
                                 command.next == Separator::or_if && !is_exposed))) {
        change = nullptr;
      }
      is_exposed = is_exposed || (change != nullptr && command.depth == change->command->depth &&
                                  command.next == Separator::semicolon);
    }
  }

  [[nodiscard]] bool can_fail(const shell::Call& call) const {
    const bool stops_on_error = script().outer != nullptr &&
                                shell::has_option(script().outer->text, *script().opener, "-e");
    return call.words.size() > 1 &&
           !is_one_of(shell::without_quotes(word(call.words.back())), {"/", "~", "~/", "$HOME"}) &&
           !stops_on_error;
  }

  [[nodiscard]] bool is_relative(Span span) const {
    const std::string path = script().value(span);
    return !path.empty() && !contains("/~-", path.front()) && path.front() != opaque_byte;
  }

  [[nodiscard]] bool deletes_by_relative_path(const shell::Call& call) const {
    if (find_fact(call, shell::Fact::deletes) == nullptr) {
      return false;
    }
    if (call.program == "xargs") {
      const shell::Call* source = &call;
      while (source != script().calls.data() && (source - 1)->command->is_piped()) {
        --source;
      }
      return is_one_of(source->program, {"ls", "find"}) && lists_here(*source);
    }
    const auto arguments = call.arguments();
    const auto is_file = [&](Span each) {
      return is_relative(each) && !consists_of(word(each), is_digit);
    };
    return call.program == "find" ? lists_here(call) : std::ranges::any_of(arguments, is_file);
  }

  /// Its first operand is relative, or it has none.
  [[nodiscard]] bool lists_here(const shell::Call& call) const {
    const auto arguments = call.arguments();
    const auto first = std::ranges::find_if(arguments, [&](Span each) {
      return !word(each).starts_with('-') || (call.program == "find" && each.size() > 2);
    });
    return first == arguments.end() || word(*first).starts_with('-') || is_relative(*first);
  }

  void report_change(const shell::Call& change, const shell::Call& deletion) {
    const shell::Command& command = *change.command;
    const auto ends_list = [&](const shell::Call& each) {
      return each.command->next == Separator::semicolon;
    };
    const bool is_alone = std::none_of(&change + 1, &script().calls.back(), ends_list);
    const bool follows_blank =
        command.separator.empty() || is_blank(script().text[command.separator.begin - 1]);
    const std::string joiner =
        std::string(follows_blank ? "" : " ") + (is_alone ? "&&" : "|| exit;");
    report_word(
        {change.words.front().begin, change.words.back().end},
        fmt::format(
            "if this fails, {} still runs, and deletes in the folder that the job started in",
            quote(deletion.program)),
        command.next == Separator::semicolon ? std::optional{rewrite(command.separator, joiner)}
                                             : std::nullopt)
        .related = RelatedSpan{script().to_source(deletion.words.front()), "this deletes"};
  }
};

}  // namespace cronlint
