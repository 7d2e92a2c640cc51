#include "core/text/mixed_encoding.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

bool is_text_byte(char byte) {
  return (byte >= ' ' && byte <= '~') || contains("\t\r\n", byte);
}

/// A blank and a line feed are common in crontabs, and seldom halves of wide characters.
bool has_narrow_text(std::string_view bytes) {
  for (std::size_t begin = 0; begin < bytes.size(); ++begin) {
    const std::string_view run = Span{begin, skip(bytes, begin, is_text_byte)}.of(bytes);
    begin += run.size();
    const bool ends_file = begin == bytes.size();
    if ((run.size() >= 12 && contains(run, ' ')) ||
        (run.size() >= 3 && ends_file && run.back() == '\n')) {
      return true;
    }
  }
  return false;
}

/// Eight ASCII characters in a row, each with its NUL bytes.
bool has_wide_text(std::string_view bytes) {
  std::size_t characters = 0;
  for (std::size_t offset = 0; offset < bytes.size() && characters < 8;) {
    const std::size_t next = skip(bytes, offset + 1, [](char byte) { return byte == '\0'; });
    characters = is_text_byte(bytes[offset]) && (next == offset + 2 || next == offset + 4)
                     ? characters + 1
                     : 0;
    offset = next;
  }
  return characters == 8;
}

}  // namespace

bool mixes_encodings(std::string_view bytes) {
  const bool has_wide_mark = bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF");
  return (has_wide_mark || (contains(bytes, '\0') && has_wide_text(bytes))) &&
         has_narrow_text(bytes);
}

}  // namespace cronlint
