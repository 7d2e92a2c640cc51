#pragma once

#include <string>
#include <string_view>

#include "core/text/span.hpp"

namespace cronlint {

/// A line made fit for a terminal, and the carets that go under it.
struct Snippet {
  std::string line;
  std::string carets;
};

inline constexpr std::size_t usual_snippet_width = 116;

/// Shows `line` of the text with `marked` underlined. A long line is cut down to the part around
/// the mark, of at most `width` cells.
Snippet make_snippet(std::string_view text, Span line, Span marked,
                     std::size_t width = usual_snippet_width);

}  // namespace cronlint
