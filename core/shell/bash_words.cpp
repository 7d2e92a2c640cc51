#include <algorithm>

#include "core/shell/parser.hpp"

namespace cronlint::shell {

void Parser::note_bash_words(std::span<const Span> words) {
  if (words.empty()) {
    return;
  }
  const std::string_view name = words.front().of(line_);
  if (name == "[[") {
    note(Bashism::Type::double_brackets, words.front());
  } else if (is_one_of(name, {"source", "let"})) {
    note(Bashism::Type::common_builtin, words.front());
  } else if (is_one_of(name, {"pushd", "shopt", "declare", "disown", "mapfile"})) {
    note(Bashism::Type::builtin, words.front());
  }
  const bool is_test = is_one_of(name, {"[", "test"});
  if (!is_test && name != "set" && !has_braces_) {
    return;
  }
  for (const Span word : words) {
    if ((is_test && word.of(line_) == "==") || (name == "set" && word.of(line_) == "pipefail")) {
      note(is_test ? Bashism::Type::double_equals : Bashism::Type::pipefail, word);
    } else if (has_braces_) {
      note_braces(word);
    }
  }
}

/// `{a,b}` and `{1..3}`. In a URL, curl expands them itself.
void Parser::note_braces(Span word) {
  const std::size_t opener = std::min(word.of(line_).find('{'), word.size()) + word.begin;
  const std::size_t closer = skip(
      line_, opener + 1, [](char byte) { return is_identifier(byte) || contains(",.-/*", byte); });
  if (closer >= word.end || line_[closer] != '}') {
    return;
  }
  const std::string_view inside = Span{opener, closer}.of(line_);
  const bool is_plain = !script_.is_quoted(opener) && !script_.is_expanded(opener) &&
                        (opener == 0 || !contains("\\%", line_[opener - 1]));
  if (is_plain && (contains(inside, ',') || contains(inside, "..")) &&
      !contains(word.of(line_), "://")) {
    note(Bashism::Type::braces, {opener, closer + 1});
  }
}

}  // namespace cronlint::shell
