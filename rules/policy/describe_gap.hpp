#pragma once

#include <chrono>
#include <string>

#include <fmt/format.h>

namespace cronlint {

/// "90 seconds", "1 minute".
inline std::string describe_gap(std::chrono::seconds gap) {
  const bool is_in_minutes = gap.count() % 60 == 0;
  const auto count = gap.count() / (is_in_minutes ? 60 : 1);
  return fmt::format("{} {}{}", count, is_in_minutes ? "minute" : "second", count == 1 ? "" : "s");
}

}  // namespace cronlint
