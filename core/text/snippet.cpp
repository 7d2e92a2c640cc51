#include "core/text/snippet.hpp"

#include <algorithm>

#include "core/text/fitting.hpp"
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

Snippet make_snippet(std::string_view text, Span line, Span marked, std::size_t width) {
  constexpr std::string_view ellipsis = "...";
  width = std::max<std::size_t>(width, 16);
  marked.begin = std::clamp(marked.begin, line.begin, line.end);
  marked.end = std::clamp(marked.end, marked.begin, line.end);
  // No more bytes than this can be in view, on either side.
  const std::size_t reach = 8 * width;
  const std::size_t begin =
      std::max(line.begin, character_start(text, marked.begin - std::min(marked.begin, reach)));
  const std::size_t end = std::min(line.end, character_start(text, marked.begin + reach));
  std::string before = shown_in_snippet(Span{begin, marked.begin}.of(text));
  const std::string inside =
      shown_in_snippet(Span{marked.begin, std::min(marked.end, end)}.of(text));
  const std::string rest = inside + shown_in_snippet(Span{std::min(marked.end, end), end}.of(text));

  // The mark and what follows it get a third of the room, and more where there is little before it.
  const std::size_t room_before =
      width - std::clamp<std::size_t>(display_width(rest), 1, width / 3);
  if (std::size_t cells = display_width(before); cells > room_before) {
    std::size_t cut = 0;
    for (; cells + ellipsis.size() > room_before; cut += character_at(before, cut).size) {
      cells -= display_width(character_at(before, cut).code);
    }
    before.replace(0, cut, ellipsis);
  }
  const std::size_t indent = display_width(before);
  return {before + cut_to_width(rest, width - indent),
          std::string(indent, ' ') +
              std::string(std::clamp<std::size_t>(display_width(inside), 1, width - indent), '^')};
}

}  // namespace cronlint
