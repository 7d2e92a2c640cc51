#include "core/schedule/tokenizer.hpp"

#include "core/schedule/names.hpp"
#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {
namespace {

TokenKind punctuation_kind(char byte) {
  switch (byte) {
    case '*':
      return TokenKind::star;
    case '?':
      return TokenKind::question_mark;
    case '-':
      return TokenKind::dash;
    case '/':
      return TokenKind::slash;
    case ',':
      return TokenKind::comma;
    case '#':
      return TokenKind::hash;
    case '~':
      return TokenKind::tilde;
    case opaque_byte:
      return TokenKind::opaque;
    default:
      return TokenKind::other;
  }
}

Token letter_token(std::string_view text, std::size_t begin) {
  const std::size_t end = skip(text, begin, is_letter);
  const std::string_view word = text.substr(begin, end - begin);
  if (word.size() <= 2 && is_one_of(lower_case(word), {"l", "w", "lw", "wl"})) {
    return {to_lower(word.front()) == 'l' ? TokenKind::last : TokenKind::workday,
            {begin, begin + 1}};
  }
  // FRIL is the last Friday.
  const bool suffixed = word.size() == 4 && to_lower(word.back()) == 'l' &&
                        is_named(read_name(FieldKind::day_of_week, word));
  return {TokenKind::word, {begin, suffixed ? end - 1 : end}};
}

}  // namespace

Token first_token(std::string_view text, Span rest) {
  if (rest.empty()) {
    return {TokenKind::end, rest};
  }
  text = text.substr(0, rest.end);
  const char byte = text[rest.begin];
  if (is_digit(byte)) {
    return {TokenKind::number, {rest.begin, skip(text, rest.begin, is_digit)}};
  }
  if (is_letter(byte)) {
    return letter_token(text, rest.begin);
  }
  return {punctuation_kind(byte),
          {rest.begin, rest.begin + (is_ascii(byte) ? 1 : character_at(text, rest.begin).size)}};
}

}  // namespace cronlint
