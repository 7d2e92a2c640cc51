#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/ascii.hpp"

namespace cronlint {

/// A template with its placeholders blotted out. Offsets stay as they were.
struct MaskedTemplate {
  /// `opaque_byte` where something will be filled in, and blanks for tags that print nothing.
  /// Empty if the text is no template.
  std::string text;
  /// Where the control tags are: lines on either side of one may never meet in one file.
  std::vector<std::uint32_t> statements;
};

/// Knows ERB, Jinja, Go, Template Toolkit, Mason, Terraform, `@NAME@`, `%%NAME%%` and `%(name)s`.
MaskedTemplate mask_placeholders(std::string_view text, std::string_view path);

inline bool has_placeholder(std::string_view masked) {
  return masked.find(opaque_byte) != std::string_view::npos;
}

/// `__USER__`, `<user>`, `%{user}` and their like. They could be shell syntax, so they count only
/// in a schedule or as a user.
bool is_placeholder_word(std::string_view word);

/// Whether the word has `$NAME` or `${NAME}` in it.
bool has_shell_variable(std::string_view word);

}  // namespace cronlint
