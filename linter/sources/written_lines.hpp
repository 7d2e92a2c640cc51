#pragma once

#include "linter/sources/script/printed.hpp"
#include "linter/sources/source.hpp"

namespace cronlint {

/// One piece for each crontab that the scripts of a file write literal lines to.
FoundPieces find_written_lines(std::string_view file, std::span<const script::Script> scripts,
                               const Settings& settings);

}  // namespace cronlint
