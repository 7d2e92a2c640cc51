#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "core/schedule/field_kind.hpp"
#include "core/schedule/item.hpp"

namespace cronlint {

/// JAN to DEC, SUN to SAT, or none.
std::span<const std::string_view> short_names(FieldKind kind);
std::string_view short_name(FieldKind kind, int number);

/// A word as a value of the field. Its spelling says how well it matched.
Value read_name(FieldKind kind, std::string_view word);

constexpr bool is_named(const Value& value) {
  return value.spelling == Spelling::name || value.spelling == Spelling::full_name ||
         value.spelling == Spelling::extended_name;
}

/// The number before Sunday's 7 became 0.
constexpr int written_number(const Value& value) {
  return value.spelling == Spelling::seven ? 7 : value.number;
}

struct Macro {
  std::string_view name;
  /// Five fields; empty for `@reboot`.
  std::string_view schedule;
};

std::span<const Macro> all_macros();
const Macro* find_macro(std::string_view name);

}  // namespace cronlint
