// The part of the follower that knows bash's ways of assigning: `+=` and arrays.

#include <algorithm>
#include <iterator>

#include "linter/follow/follower.hpp"
#include "linter/follow/word_expansion.hpp"

namespace cronlint {

bool Follower::follow_append(const Script& script, Span word) {
  const std::string_view written = word.of(script->text());
  const std::string name(written.substr(0, skip(written, 0, is_identifier)));
  const std::string_view rest = written.substr(name.size());
  if (!name.empty() && rest.starts_with('[') && contains(rest, "]=")) {
    variables.set_array(name, std::nullopt);
    return true;
  }
  if (name.empty() || !rest.starts_with("+=")) {
    return false;
  }
  const Cause cause = script->cause(word);
  const ShellValue* earlier = variables.find(name);
  ShellValue value = earlier != nullptr ? *earlier : ShellValue::unknown(name, cause);
  following.spend(value.weight());
  value.append(expand_word(*this, script, {word.begin + name.size() + 2, word.end}), cause.span);
  variables.set(name, std::move(value));
  return true;
}

void Follower::follow_array(const Script& script, const shell::ArrayAssignment& array) {
  const std::string_view target = array.target.of(script->text());
  const std::string name(target.substr(0, skip(target, 0, is_identifier)));
  std::optional<std::vector<ShellValue>> elements = std::vector<ShellValue>{};
  if (target.ends_with("+=")) {
    elements = variables.find_array(name);
  }
  if (elements) {
    std::ranges::move(expand_words(*this, script, array.elements), std::back_inserter(*elements));
    for (const ShellValue& element : *elements) {
      following.spend(element.weight());
    }
  }
  variables.set_array(name, std::move(elements));
}

}  // namespace cronlint
