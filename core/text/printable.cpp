#include "core/text/printable.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/text/utf8.hpp"

namespace cronlint {
namespace {

/// C1 controls, line separators, direction overrides, and the code points that XML forbids.
bool disturbs_display(char32_t code) {
  return (code >= 0x80 && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
         (code >= 0x2066 && code <= 0x2069) || code == 0xFEFF || code == 0xFFFE || code == 0xFFFF;
}

}  // namespace

std::string printable(std::string_view text) {
  if (std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; })) {
    return std::string(text);
  }
  std::string shown;
  for (std::size_t offset = 0; offset < text.size();) {
    const auto [code, size, valid] = character_at(text, offset);
    if (code == '\n') {
      shown += "\\n";
    } else if (code == '\r') {
      shown += "\\r";
    } else if (code == '\t') {
      shown += "\\t";
    } else if (!valid || code < ' ' || code == 0x7F) {
      shown += fmt::format("\\x{:02x}", static_cast<unsigned>(code));
    } else if (disturbs_display(code)) {
      shown += fmt::format("\\u{:04x}", static_cast<unsigned>(code));
    } else {
      shown += text.substr(offset, size);
    }
    offset += size;
  }
  return shown;
}

std::string excerpt(std::string_view text, std::size_t most_bytes) {
  if (text.size() <= most_bytes) {
    return printable(text);
  }
  return printable(text.substr(0, character_start(text, most_bytes))) + "...";
}

std::string quote(std::string_view text) {
  return fmt::format("'{}'", excerpt(text));
}

}  // namespace cronlint
