#include "core/text/fitting.hpp"

#include <algorithm>
#include <utility>

#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {

std::string wrap_after(std::size_t start, std::string_view text, std::size_t indent,
                       std::size_t width) {
  std::string wrapped;
  std::size_t column = start;
  std::string_view gap;
  for (const std::string_view word : split(text, ' ')) {
    if (column > indent && column + gap.size() + display_width(word) > width) {
      (wrapped += '\n').append(indent, ' ');
      column = indent;
      gap = {};
    }
    (wrapped += gap) += word;
    column += std::exchange(gap, " ").size() + display_width(word);
  }
  return wrapped;
}

std::vector<std::string> wrap_words(std::string_view text, std::size_t width) {
  const std::string wrapped = wrap_after(0, text, 0, width);
  const std::vector<std::string_view> lines = split(wrapped, '\n');
  return {lines.begin(), lines.end()};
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
