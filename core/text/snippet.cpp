#include "core/text/snippet.hpp"

#include <algorithm>

#include "core/text/printable.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {
namespace {

std::string shown_in_snippet(std::string_view text) {
  std::string spaced(text);
  std::ranges::replace(spaced, '\t', ' ');
  return printable(spaced);
}

}  // namespace

Snippet make_snippet(std::string_view text, Span line, Span marked) {
  constexpr std::size_t most_before = 70;
  constexpr std::size_t most_shown = 110;
  marked.begin = std::clamp(marked.begin, line.begin, line.end);
  const std::size_t begin = std::max(
      line.begin, character_start(text, marked.begin - std::min(marked.begin, most_before)));
  const std::size_t end = std::min(line.end, character_start(text, begin + most_shown));
  marked.end = std::clamp(marked.end, marked.begin, end);

  const std::string before =
      (begin > line.begin ? "..." : "") + shown_in_snippet(Span{begin, marked.begin}.of(text));
  const std::string inside = shown_in_snippet(marked.of(text));
  const std::string after =
      shown_in_snippet(Span{marked.end, end}.of(text)) + (end < line.end ? "..." : "");
  return {before + inside + after,
          std::string(display_width(before), ' ') +
              std::string(std::max<std::size_t>(display_width(inside), 1), '^')};
}

}  // namespace cronlint
