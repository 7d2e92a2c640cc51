#include "core/shell/script.hpp"

#include <algorithm>
#include <utility>

#include "core/shell/parser.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::shell {

bool Script::is_quoted(std::size_t offset) const {
  const auto found = std::ranges::upper_bound(quoted, offset, {}, &Span::end);
  return found != quoted.end() && found->contains(offset);
}

bool Script::is_expanded(std::size_t offset) const {
  // Past this many, the nearest one that holds the offset would be hard to find, and of no matter.
  constexpr std::ptrdiff_t most_tried = 16;
  const auto after = std::ranges::upper_bound(expansions, offset, {}, &Span::begin);
  return std::any_of(after - std::min(after - expansions.begin(), most_tried), after,
                     [&](Span each) { return each.contains(offset); });
}

void Script::clear() {
  error.reset();
  too_deep = false;
  commands.clear();
  words.clear();
  redirections.clear();
  bashisms.clear();
  quoted.clear();
  expansions.clear();
  bare_percents.clear();
  comment.reset();
  open_words.clear();
  open_redirections.clear();
}

void parse(std::string_view line, Script& script) {
  Parser(line, Grammar::dash, script).parse();
  if (script.too_deep || (!script.error && script.bashisms.empty())) {
    return;
  }
  Script as_bash;
  Parser(line, Grammar::bash, as_bash).parse();
  if (!as_bash.error || (script.error && !as_bash.bashisms.empty())) {
    script = std::move(as_bash);
  }
}

void parse_whole_script(std::string_view text, Script& script, ScriptStructure& structure) {
  Parser(text, Grammar::bash, script).parse_whole(structure);
}

bool is_assignment(std::string_view word) {
  const std::size_t name = skip(word, 0, is_identifier);
  return name > 0 && !is_digit(word.front()) && byte_at(word, name) == '=';
}

}  // namespace cronlint::shell
