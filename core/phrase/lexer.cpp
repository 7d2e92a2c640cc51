#include "core/phrase/lexer.hpp"

#include "core/text/ascii.hpp"

namespace cronlint::phrase {
namespace {

bool is_space(char byte) {
  return is_blank(byte) || byte == '\n' || byte == '\r';
}

/// In the shape, 9 stands for any digit.
bool has_shape(std::string_view word, std::string_view shape) {
  return std::ranges::equal(word, shape, [](char byte, char wanted) {
    return wanted == '9' ? is_digit(byte) : byte == wanted;
  });
}

Token::Type type_of(std::string_view word) {
  if (consists_of(word, is_letter)) {
    return Token::Type::word;
  }
  if (has_shape(word, "9:99") || has_shape(word, "99:99")) {
    return Token::Type::time;
  }
  if (has_shape(word, "9999-99-99")) {
    return Token::Type::date;
  }
  const std::size_t digits = skip(word, 0, is_digit);
  if (digits == word.size()) {
    return Token::Type::number;
  }
  return digits > 0 && is_one_of(lower_case(word.substr(digits)), {"st", "nd", "rd", "th"})
             ? Token::Type::ordinal
             : Token::Type::invalid;
}

}  // namespace

Token token_at(std::string_view text, std::size_t offset) {
  const std::size_t begin = skip(text, offset, is_space);
  if (begin == text.size()) {
    return {Token::Type::end, {begin, begin}};
  }
  if (text[begin] == ',') {
    return {Token::Type::comma, {begin, begin + 1}};
  }
  Span span{begin, skip(text, begin, [](char byte) { return !is_space(byte) && byte != ','; })};
  // "30min" is two tokens.
  const std::size_t digits = skip(text, begin, is_digit);
  if (digits > begin && is_one_of(lower_case(Span{digits, span.end}.of(text)),
                                  {"min", "mins", "minutes", "hr", "hrs", "hours"})) {
    span.end = digits;
  }
  return {type_of(span.of(text)), span};
}

}  // namespace cronlint::phrase
