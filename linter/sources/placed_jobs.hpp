#pragma once

#include "linter/sources/source.hpp"

namespace cronlint {

/// Fills in what the settings leave open with what a placement tells: the daemon, the kind, the
/// machine, and what commands do to the text on its way there.
void apply_placement(JobSet& job_set, std::shared_ptr<const Placement> placement,
                     bool is_dialect_configured);

/// Other lines may be in the same crontab, and set variables.
void expect_other_lines(Settings& settings);

/// Puts an `opaque_byte` in place of each byte that `sed` or `envsubst` replaces.
void mask_replaced_text(std::string& text, const TextEdits& edits);

}  // namespace cronlint
