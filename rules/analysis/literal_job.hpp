#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/crontab/entry.hpp"
#include "core/dialect/dialect.hpp"

namespace cronlint {

/// Whether the daemon gives up the whole file when it takes this line for a job. A scan reads a
/// line as it was meant, in order to name its faults; this reads each byte as the daemon does. A
/// placeholder counts as one value that fits.
bool costs_file_as_job(std::string_view line, const Dialect& daemon, Kind kind);

/// The user and the command, as the daemon divides the line at its blanks. Nothing if it refuses
/// the schedule.
std::optional<std::string> text_after_schedule(std::string_view line, const Dialect& daemon);

}  // namespace cronlint
