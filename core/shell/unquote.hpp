#pragma once

#include <functional>

#include "core/shell/script.hpp"
#include "core/text/ascii.hpp"
#include "core/text/offset_map.hpp"

namespace cronlint::shell {

/// A stretch of a word that the shell treats in one way.
struct WordPart {
  enum class Type : std::uint8_t {
    /// It stands for itself.
    text,
    /// A backslash and the byte that it stands for.
    escape,
    expansion
  };

  Type type;
  Span span;
  bool is_quoted;
  /// How new text must be written in this place.
  Quoting quoting;
};

/// What encloses a text whose parts are wanted.
enum class Enclosure : std::uint8_t { nothing, double_quotes, here_document };

/// Hands over the parts of a word in order. Its quotes belong to no part.
void for_each_part(std::string_view line, const Script& script, Span word, Enclosure enclosure,
                   const std::function<void(const WordPart&)>& take);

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
