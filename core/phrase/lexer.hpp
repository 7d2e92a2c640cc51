#pragma once

#include <cstdint>
#include <string_view>

#include "core/text/span.hpp"

namespace cronlint::phrase {

struct Token {
  /// An `ordinal` is "15th", a `time` "9:30" and a `date` "2027-01-31". Their numbers are not
  /// checked yet.
  enum class Type : std::uint8_t { word, number, ordinal, time, date, comma, invalid, end };

  Type type = Type::end;
  Span span;
};

Token token_at(std::string_view text, std::size_t offset);

}  // namespace cronlint::phrase
