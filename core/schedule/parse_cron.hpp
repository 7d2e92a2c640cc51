#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/schedule/schedule.hpp"
#include "core/text/diagnostic.hpp"

namespace cronlint {

struct ParsedCron {
  /// Present unless a diagnostic is an error.
  std::optional<Schedule> schedule;
  std::vector<Diagnostic> diagnostics;
};

/// Parses and validates 5, 6 or 7 fields, or a macro that stands for five, whose spans are then
/// those of its expansion.
ParsedCron parse_cron(std::string_view text);

}  // namespace cronlint
