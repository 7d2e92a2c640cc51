#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/text/diagnostic.hpp"

namespace cronlint {

/// The part of a text in `region`, edited. The edits lie in it, are in text order and do not
/// overlap.
std::string apply_edits(std::string_view text, Span region, std::span<const Edit> edits);

}  // namespace cronlint
