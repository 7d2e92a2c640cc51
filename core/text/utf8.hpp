#pragma once

#include <string>
#include <string_view>

namespace cronlint {

/// One character. A byte that is not UTF-8 is a character of its own, read as Latin-1.
struct Character {
  char32_t code = 0;
  std::size_t size = 1;
  bool valid = true;
};

Character character_at(std::string_view text, std::size_t offset);
/// Moves an offset back to the start of the character that it is in.
std::size_t character_start(std::string_view text, std::size_t offset);
void append_utf8(std::string& text, char32_t code);
/// Terminal cells: 0, 1 or 2.
std::size_t display_width(char32_t code);
std::size_t display_width(std::string_view text);

}  // namespace cronlint
