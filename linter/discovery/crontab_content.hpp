#pragma once

#include "core/text/encoding.hpp"
#include "linter/discovery/recognition.hpp"

namespace cronlint {

/// Whether a text is a crontab, however faulty. The less its path hints at one, the plainer that
/// must be.
bool holds_crontab(std::string_view path, const SourceText& source, Hint hint);

}  // namespace cronlint
