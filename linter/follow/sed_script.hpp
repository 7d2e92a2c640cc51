#pragma once

#include <string_view>

#include "linter/machine/content.hpp"

namespace cronlint {

/// What a script for `sed` may do to a text. `s/HOUR/3/` replaces a word, `s/\r$//` strips carriage
/// returns, `/old/d` filters lines, and `s/^[0-9]*/5/` may change anything.
TextEdits edits_of_sed_script(std::string_view script);

}  // namespace cronlint
