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

/// Shows `line` of the text with `marked` underlined. A long line is cut down to the part around
/// the mark.
Snippet make_snippet(std::string_view text, Span line, Span marked);

}  // namespace cronlint
