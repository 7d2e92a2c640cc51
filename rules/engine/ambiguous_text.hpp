#pragma once

#include "core/text/diagnostic.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

/// Whether a fix changes text that has more than one plausible meaning, such as a `%` that may be a
/// placeholder. This holds for the text itself, whichever rule proposes the fix.
bool changes_ambiguous_text(const Scan& scan, const Fix& fix);

}  // namespace cronlint
