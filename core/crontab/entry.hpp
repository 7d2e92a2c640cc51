#pragma once

#include <cstdint>
#include <optional>

#include "core/schedule/schedule.hpp"
#include "core/text/span.hpp"

namespace cronlint {

/// In a system crontab a user name follows the schedule.
enum class Kind : std::uint8_t { user, system };

struct Job {
  /// Without the blanks around it.
  Span span;
  Span schedule_span;
  /// A macro is expanded, and all its nodes have `schedule_span`. `@reboot` and unknown macros have
  /// no fields.
  Schedule schedule;
  std::optional<Span> user;
  /// As written, before the daemon handles `%`. It may be empty.
  Span command;
};

struct Variable {
  Span span;
  Span name;
  /// Without its quotes.
  Span value;
};

}  // namespace cronlint
