#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace cronlint {

/// `plain` is UTF-8 or any other encoding that extends ASCII: cron takes those byte by byte.
enum class Encoding : std::uint8_t {
  plain,
  utf8_marked,
  utf16_little,
  utf16_big,
  utf32_little,
  utf32_big,
  binary
};

/// A file as its author sees it: without a byte-order mark, and in UTF-8 if it was wider.
/// All spans refer to `text`.
struct SourceText {
  std::string text;
  Encoding encoding = Encoding::plain;
  bool has_byte_order_mark = false;
};

SourceText decode(std::string bytes);
/// The inverse of `decode`.
std::string encode(const SourceText& source);

}  // namespace cronlint
