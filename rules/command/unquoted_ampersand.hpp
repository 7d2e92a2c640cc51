#pragma once

#include "rules/engine/command_rule.hpp"

namespace cronlint {

class UnquotedAmpersand final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "unquoted-ampersand",
      .family = "command",
      .level = Severity::error,
      .summary = "An `&` in a URL ends the command.",
      .explanation =
          "The shell runs what stands before the `&` in the background, and takes the rest for "
          "another command. The program never sees the other parameters, nor any option or "
          "redirection after them. The unsafe fix quotes the URL.",
      .bad = {"0 2 * * * curl -fsS https://example.org/run?job=a&full=1\n"},
      .good = {"0 2 * * * curl -fsS \"https://example.org/run?job=a&full=1\"\n"},
  };

 private:
  void check_script() override {
    std::size_t reported_up_to = 0;
    for (const shell::Call& call : script().calls) {
      if (call.command->separator.begin < reported_up_to || !is_cut_by_ampersand(script(), call)) {
        continue;
      }
      const Span whole{syntax().words_of(*call.command).back().begin,
                       end_of_word(call.command->separator.end)};
      reported_up_to = whole.end;
      // There, no quotes would help.
      if (!find_query_in_file_name(script(), call)) {
        const bool is_plain = word(whole).find_first_of("\"'\\") == std::string_view::npos &&
                              !word(whole).starts_with('~') && !word(whole).ends_with("&amp");
        report_word(call.command->separator,
                    "an unquoted '&' ends the command, so the program gets nothing that follows it",
                    is_plain ? std::optional{quoting("put the whole word in quotes", whole)}
                             : std::nullopt);
      }
    }
  }

  [[nodiscard]] std::size_t end_of_word(std::size_t offset) const {
    const std::string_view line = script().text;
    const auto ends = [&](std::size_t at) { return contains(" \t\n;|<>)`", byte_at(line, at)); };
    while (offset < line.size() &&
           (syntax().is_expanded(offset) ||
            !(ends(offset) ||
              (line[offset] == '&' && (ends(offset + 1) || line[offset + 1] == '&'))))) {
      ++offset;
    }
    return offset;
  }
};

}  // namespace cronlint
