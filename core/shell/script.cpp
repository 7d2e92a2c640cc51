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

void Script::clear() {
  error.reset();
  too_deep = false;
  commands.clear();
  words.clear();
  redirections.clear();
  bashisms.clear();
  quoted.clear();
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

std::span<const Span> without_wrappers(std::string_view line, std::span<const Span> words) {
  while (!words.empty()) {
    const std::string_view wrapper = base_name(words.front().of(line));
    if (!is_one_of(wrapper, {"sudo", "nice", "ionice", "nohup", "env", "exec", "time", "timeout",
                             "flock", "chronic", "cronic", "setsid"})) {
      break;
    }
    bool takes_file = wrapper == "flock";
    for (words = words.subspan(1); !words.empty(); words = words.subspan(1)) {
      const std::string_view word = words.front().of(line);
      if (wrapper == "sudo" && is_one_of(word, {"-u", "-g"}) && words.size() > 1) {
        words = words.subspan(1);
      } else if (!word.starts_with('-') && !is_digit(word.front()) && !contains(word, '=') &&
                 !std::exchange(takes_file, false)) {
        break;
      }
    }
  }
  return words;
}

}  // namespace cronlint::shell
