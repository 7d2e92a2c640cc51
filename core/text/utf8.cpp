#include "core/text/utf8.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "core/text/width_table.hpp"

namespace cronlint {
namespace {

bool is_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

}  // namespace

Character character_at(std::string_view text, std::size_t offset) {
  const char32_t lead = static_cast<unsigned char>(text[offset]);
  if (lead < 0x80) {
    return {lead};
  }
  const Character stray{lead, 1, false};
  const std::size_t size = 2U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  if (lead < 0xC2 || lead > 0xF4 || offset + size > text.size()) {
    return stray;
  }
  char32_t code = lead & (0x7FU >> size);
  for (const char byte : text.substr(offset + 1, size - 1)) {
    if (!is_continuation(byte)) {
      return stray;
    }
    code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  const bool overlong = (size == 3 && code < 0x800) || (size == 4 && code < 0x10000);
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  return overlong || surrogate || code > 0x10FFFF ? stray : Character{code, size};
}

std::size_t character_start(std::string_view text, std::size_t offset) {
  for (std::size_t back = 1; back <= std::min<std::size_t>(offset, 3) && offset < text.size();
       ++back) {
    if (character_at(text, offset - back).size > back) {
      return offset - back;
    }
  }
  return offset;
}

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  unsigned trailing = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> trailing) | (code >> (6 * trailing)));
  while (trailing-- > 0) {
    text += static_cast<char>(0x80U | ((code >> (6 * trailing)) & 0x3FU));
  }
}

std::size_t display_width(char32_t code) {
  // wcwidth() answers by locale, and columns must not.
  if (code < width_ranges.front().first) {
    return 1;
  }
  const auto* found = std::ranges::lower_bound(width_ranges, code, {}, &WidthRange::last);
  return found != width_ranges.end() && found->first <= code ? found->cells : 1;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    width += display_width(character.code);
    offset += character.size;
  }
  return width;
}

}  // namespace cronlint
