#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace cronlint {

enum class FieldKind : std::uint8_t {
  second,
  minute,
  hour,
  day_of_month,
  month,
  day_of_week,
  year
};

inline constexpr std::array all_field_kinds{
    FieldKind::second, FieldKind::minute,      FieldKind::hour, FieldKind::day_of_month,
    FieldKind::month,  FieldKind::day_of_week, FieldKind::year};

constexpr std::size_t index_of(FieldKind kind) {
  return static_cast<std::size_t>(kind);
}
constexpr bool is_time_field(FieldKind kind) {
  return kind <= FieldKind::hour;
}
constexpr bool is_day_field(FieldKind kind) {
  return kind == FieldKind::day_of_month || kind == FieldKind::day_of_week;
}

struct Bounds {
  int min = 0;
  int max = 0;

  [[nodiscard]] constexpr bool contains(int value) const { return min <= value && value <= max; }
  [[nodiscard]] constexpr int size() const { return max - min + 1; }

  friend constexpr bool operator==(Bounds, Bounds) = default;
};

/// In the order of `FieldKind`. Inside `legal_range`, it would be built anew for each call.
inline constexpr std::array<Bounds, 7> legal_ranges{
    {{0, 59}, {0, 59}, {0, 23}, {1, 31}, {1, 12}, {0, 6}, {1970, 2099}}};

/// The values that a field selects from. A weekday may also be written as 7, for Sunday.
constexpr Bounds legal_range(FieldKind kind) {
  return legal_ranges[index_of(kind)];
}

/// The name that JSON uses.
constexpr std::string_view to_string(FieldKind kind) {
  constexpr std::array<std::string_view, 7> names{"second", "minute",    "hour", "dayOfMonth",
                                                  "month",  "dayOfWeek", "year"};
  return names[index_of(kind)];
}

}  // namespace cronlint
