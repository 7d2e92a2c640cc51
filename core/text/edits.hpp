#pragma once

#include <span>

#include "core/text/diagnostic.hpp"

namespace cronlint {

/// The part of a text in `region`, edited. The edits lie in it, are in text order and do not
/// overlap.
std::string apply_edits(std::string_view text, Span region, std::span<const Edit> edits);

/// An unsafe fix that writes one thing in place of another.
Fix rewrite(Span span, std::string text);
/// An unsafe fix that adds text at an offset.
Fix insertion(std::string title, std::size_t offset, std::string text);
/// An unsafe fix that puts double quotes around a span.
Fix quoting(std::string title, Span span);

}  // namespace cronlint
