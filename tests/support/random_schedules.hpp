#pragma once

#include <algorithm>
#include <array>
#include <random>
#include <span>
#include <string>

#include <fmt/format.h>

#include "core/schedule/names.hpp"

namespace cronlint::test {

/// Valid schedules, the same for one seed on every platform.
class RandomSchedules {
 public:
  explicit RandomSchedules(unsigned seed) : random_(seed) {}

  int between(int low, int high) {
    return low + static_cast<int>(random_() % static_cast<unsigned>(high - low + 1));
  }

  std::string field(FieldKind kind) {
    if (between(0, is_time_field(kind) ? 3 : 1) == 0) {
      return "*";
    }
    std::string text = item(kind);
    while (between(0, 2) == 0) {
      text += "," + item(kind);
    }
    return text;
  }

  /// Of 5 or 7 fields.
  std::string schedule(int fields) {
    std::string text;
    for (const FieldKind kind :
         std::span(all_field_kinds)
             .subspan(fields == 5 ? 1 : 0, static_cast<std::size_t>(fields))) {
      text += (text.empty() ? "" : " ") + field(kind);
    }
    return text;
  }

 private:
  std::string item(FieldKind kind) {
    const Bounds bounds = legal_range(kind);
    const int first = between(bounds.min, bounds.max);
    const int last = between(first, bounds.max);
    const int step = between(1, std::min(bounds.max, 12));
    const int form = between(0, 6);
    if (form == 0 && kind == FieldKind::day_of_month) {
      return std::array<std::string, 4>{"L", "LW", fmt::format("L-{}", step),
                                        fmt::format("{}W", first)}
          .at(static_cast<std::size_t>(between(0, 3)));
    }
    if (form == 0 && kind == FieldKind::day_of_week) {
      return step == 6 ? fmt::format("{}L", first) : fmt::format("{}#{}", first, step);
    }
    if (form == 1 && !short_names(kind).empty()) {
      return fmt::format("{}-{}", short_name(kind, first), short_name(kind, last));
    }
    const std::array<std::string, 5> plain{
        fmt::format("{}", first), fmt::format("{}-{}", first, last), fmt::format("*/{}", step),
        fmt::format("{}-{}/{}", first, last, step), fmt::format("{}/{}", first, step)};
    return plain.at(static_cast<std::size_t>(form % 5));
  }

  std::mt19937 random_;
};

}  // namespace cronlint::test
