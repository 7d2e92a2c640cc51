#pragma once

#include "core/shell/script.hpp"
#include "core/text/ascii.hpp"
#include "core/text/offset_map.hpp"

namespace cronlint::shell {

/// What a program gets for a word of a parsed line, or for the end of one. Each byte of an
/// expansion becomes an `opaque_byte`.
MappedText unquote(std::string_view line, const Script& script, Span word);

/// The word without the quotes that enclose all of it, which is enough to know a name by.
constexpr std::string_view without_quotes(std::string_view word) {
  const bool is_enclosed =
      word.size() >= 2 && is_quote(word.front()) && word.find(word.front(), 1) == word.size() - 1;
  return is_enclosed ? word.substr(1, word.size() - 2) : word;
}

}  // namespace cronlint::shell
