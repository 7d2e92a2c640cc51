#pragma once

#include <string>
#include <string_view>

#include "core/text/encoding.hpp"

namespace cronlint::test {

/// The text with a line feed for each CRLF and each CR.
std::string with_line_feeds(std::string_view lines);

/// Whether two texts have exactly the same tags of a template, and the same text under the control
/// of those tags. A new tag counts as a difference, since it may hide jobs.
bool has_same_tags(std::string_view before, std::string_view after);

/// The bytes that the daemon gets if each placeholder prints "1".
std::string render_template(SourceText source);

}  // namespace cronlint::test
