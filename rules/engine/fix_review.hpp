#pragma once

#include <optional>
#include <string_view>

#include "core/text/diagnostic.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

// A built-in rule calls its fix safe if only one thing can have been meant. Whether it is also
// harmless is decided here, for all rules alike.

/// Drops a fix of the scan's entry that would break its template or its command, and makes one
/// unsafe that could change what works.
void review_fix(const Scan& scan, std::optional<Fix>& fix);

/// Whether each daemon that the file may be for takes the same from both forms of a line: the times
/// if it reads them as written, the command and its input if they run, and the variable.
bool keeps_what_works(const Scan& scan, std::string_view before, std::string_view after);

}  // namespace cronlint
