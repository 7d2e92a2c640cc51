#pragma once

#include <string_view>

#include "core/crontab/template_tags.hpp"

namespace cronlint {

/// The path without `.j2`, `.erb`, `.in` and their like.
std::string_view without_template_suffix(std::string_view path);

/// Goes by the file's name, and by those tags that a plain crontab would have no use for.
TemplateSyntax detect_template(std::string_view text, std::string_view path);

}  // namespace cronlint
