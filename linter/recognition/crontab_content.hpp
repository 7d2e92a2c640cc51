#pragma once

#include "core/text/encoding.hpp"
#include "linter/recognition/path_hints.hpp"

namespace cronlint {

/// Whether a text is a crontab, however faulty. The less its path hints at one, the plainer that
/// must be.
bool holds_crontab(std::string_view path, const SourceText& source, Hint hint);

/// Whether the content leaves no doubt that the file is a crontab. A Makefile that sets a variable
/// does leave doubt, whatever it is called.
bool is_plainly_crontab(std::string_view path, const SourceText& source);

}  // namespace cronlint
