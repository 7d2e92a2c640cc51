#pragma once

#include <cstdint>

#include "core/text/diagnostic.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

/// What part of a file a fix changes. Each part is reviewed in its own way.
enum class FixReach : std::uint8_t { encoding, line_endings, entry, other };

/// A review reads its line many times, so the fix of a longer line is never safe.
inline constexpr std::size_t longest_reviewed_line = 16'384;

/// `FixReach::entry` means the entry that the scan is at.
FixReach reach_of(const Scan& scan, const Fix& fix);

}  // namespace cronlint
