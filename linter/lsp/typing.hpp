#pragma once

#include "core/text/diagnostic.hpp"

namespace cronlint::lsp {

/// The line that is being typed.
struct TypedLine {
  Span line;
  /// The cursor, and any blanks or `=` before it.
  Span place;
};

TypedLine typed_line(std::string_view text, std::size_t cursor);

/// Whether typing on may well mend it.
bool only_says_unfinished(const Diagnostic& diagnostic, const TypedLine& typed);

}  // namespace cronlint::lsp
