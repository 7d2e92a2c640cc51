#include "core/text/fitting.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {

std::vector<std::string> wrap_words(std::string_view text, std::size_t width) {
  std::vector<std::string> lines{1};
  std::size_t column = 0;
  for (const std::string_view word : split(text, ' ')) {
    if (column > 0 && column + 1 + display_width(word) > width) {
      lines.emplace_back();
      column = 0;
    }
    (lines.back() += column > 0 ? " " : "") += word;
    column += (column > 0 ? 1 : 0) + display_width(word);
  }
  return lines;
}

std::string cut_to_width(std::string_view text, std::size_t width) {
  constexpr std::string_view ellipsis = "...";
  if (display_width(text) <= width) {
    return std::string(text);
  }
  std::size_t end = 0;
  for (std::size_t used = ellipsis.size();
       (used += display_width(character_at(text, end).code)) <= width;) {
    end += character_at(text, end).size;
  }
  return std::string(text.substr(0, end)) += ellipsis;
}

std::string pad_to_width(std::string text, std::size_t width) {
  text.append(width - std::min(width, display_width(text)), ' ');
  return text;
}

}  // namespace cronlint
