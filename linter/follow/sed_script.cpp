#include "linter/follow/sed_script.hpp"

#include <optional>
#include <string>

namespace cronlint {
namespace {

/// Takes the text up to the next delimiter that no backslash escapes, and that delimiter.
std::optional<std::string_view> take_delimited(std::string_view& script, char delimiter) {
  for (std::size_t offset = 0; offset < script.size(); ++offset) {
    if (script[offset] == '\\') {
      ++offset;
    } else if (script[offset] == delimiter) {
      const std::string_view taken = script.substr(0, offset);
      script.remove_prefix(offset + 1);
      return taken;
    }
  }
  return std::nullopt;
}

/// The one word that a regular expression matches, such as `${HOUR}` for `\${HOUR}`.
std::optional<std::string> literal_of(std::string_view pattern) {
  std::string literal;
  for (std::size_t offset = pattern.starts_with('^') ? 1 : 0; offset < pattern.size(); ++offset) {
    const char byte = pattern[offset];
    if (byte == '\\' && contains("$./*[]{}#|%", byte_at(pattern, offset + 1))) {
      literal += pattern[++offset];
    } else if (contains("\\*[(|+?", byte) || byte == opaque_byte) {
      return std::nullopt;
    } else if (byte != '$' || offset + 1 < pattern.size()) {
      literal += byte;
    }
  }
  return literal.empty() ? std::nullopt : std::optional{literal};
}

/// Takes one command off the script. False if it is not understood.
bool take_sed_command(std::string_view& script, TextEdits& edits) {
  const char first = script.front();
  script.remove_prefix(1);
  if (first == '/') {
    edits.is_filtered = true;
    const bool deletes = take_delimited(script, '/') && trim(script).starts_with('d');
    script.remove_prefix(std::min(script.find('d'), script.size()));
    return deletes;
  }
  if (first != 's' || script.empty()) {
    return false;
  }
  const char delimiter = script.front();
  script.remove_prefix(1);
  const auto pattern = take_delimited(script, delimiter);
  if (!pattern || !take_delimited(script, delimiter)) {
    return false;
  }
  if (pattern->starts_with("\\r") || pattern->starts_with('\r') || pattern->starts_with("\\x0")) {
    edits.strips_returns = true;
    return true;
  }
  const auto literal = literal_of(*pattern);
  if (literal) {
    edits.add({.replaced_words = {*literal}});
  }
  return literal.has_value();
}

}  // namespace

TextEdits edits_of_sed_script(std::string_view script) {
  TextEdits edits;
  const auto is_separator = [](char byte) { return contains(" \t\n;", byte); };
  while (!(script = script.substr(skip(script, 0, is_separator))).empty()) {
    if (!take_sed_command(script, edits)) {
      return {.is_rewritten = true};
    }
    script.remove_prefix(skip(script, 0, is_alphanumeric));  // Its flags.
  }
  return edits;
}

}  // namespace cronlint
