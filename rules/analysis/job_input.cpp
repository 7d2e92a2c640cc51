#include "rules/analysis/job_input.hpp"

#include <algorithm>
#include <utility>

#include "core/limits.hpp"
#include "core/shell/call.hpp"
#include "core/shell/unquote.hpp"

namespace cronlint {
namespace {

/// The last word of the first command that would read the job's standard input.
std::optional<Span> find_input_reader(std::string_view line, const shell::Script& script,
                                      std::size_t depth = 0) {
  bool is_fed = false;
  for (const shell::Command& each : script.commands) {
    if (each.substituted || std::exchange(is_fed, each.is_piped()) ||
        std::ranges::count(script.redirections_of(each), 0, &shell::Redirection::descriptor) > 0) {
      continue;
    }
    const shell::Call call = shell::find_call(line, script, each);
    if (call.may_be(shell::Fact::reads_input)) {
      return call.words.back();
    }
    if (call.script && depth < deepest_inner_script) {
      const std::string text = shell::unquote(line, script, *call.script).text;
      shell::Script inner;
      shell::parse(text, inner);
      if (find_input_reader(text, inner, depth + 1)) {
        return call.script;
      }
    }
  }
  return std::nullopt;
}

}  // namespace

bool is_input_meant(std::string_view command, std::size_t offset, const shell::Script& before) {
  const auto last = find_input_reader(command, before);
  if (!last) {
    return false;
  }
  const std::string_view input = command.substr(offset + 1);
  const bool in_option =
      last->end == offset && last->of(command).starts_with('-') && last->size() > 2;
  const bool is_format = is_letter(byte_at(input, 0)) && !is_letter(byte_at(input, 1)) &&
                         !input.starts_with("I ") && !input.starts_with("A ");
  const bool is_percentage = is_digit(command[offset - 1]) && is_blank(byte_at(input, 0));
  const bool goes_on_as_shell = contains(input, ">/") || contains(input, "> /") ||
                                contains(input, "2>&1") || contains(input, " | ");
  return !input.empty() && !is_digit(input.front()) && command[offset - 1] != '+' && !in_option &&
         !is_format && !is_percentage && !goes_on_as_shell;
}

}  // namespace cronlint
