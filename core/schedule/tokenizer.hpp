#pragma once

#include <cstdint>
#include <string_view>

#include "core/text/span.hpp"

namespace cronlint {

enum class TokenKind : std::uint8_t {
  number,
  word,
  star,
  question_mark,
  dash,
  slash,
  comma,
  hash,
  tilde,
  last,
  workday,
  opaque,
  other,
  end
};

struct Token {
  TokenKind kind = TokenKind::end;
  Span span;
};

/// The first token of `rest`, which is part of one field. `L` and `W` are tokens only outside
/// names.
Token first_token(std::string_view text, Span rest);

}  // namespace cronlint
