#pragma once

#include <cstddef>
#include <string_view>

namespace cronlint::lsp {

/// The start of the first line below those that count only at the top of a file, such as `#!`,
/// `#cloud-config` and a Dockerfile's `# escape=`.
std::size_t end_of_leading_directives(std::string_view text);

/// Whether a comment can be put above the line that begins at `offset` without changing what the
/// file means.
bool can_take_comment(std::string_view text, std::size_t offset);

}  // namespace cronlint::lsp
