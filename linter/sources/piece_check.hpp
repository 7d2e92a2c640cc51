#pragma once

#include "linter/sources/source.hpp"
#include "rules/engine/collector.hpp"

namespace cronlint {

/// Lints each piece that a source finds in a file. Spans and fixes refer to the file.
Result<Report, Refusal> check_pieces(const Source& source, const SourceText& file,
                                     const Settings& settings, const Registry& rules,
                                     const FixSink& sink);

}  // namespace cronlint
