#pragma once

#include "core/schedule/timetable.hpp"

namespace cronlint {

/// Whether a field picks single values and no stretch of them, as if to say "once in each". So does
/// `*/1`.
inline bool selects_lone_values(const Field& field, const Timetable& timetable,
                                std::string_view text) {
  if (!field.present()) {
    return false;
  }
  const ValueSet& values = timetable[field.kind];
  const Bounds bounds = legal_range(field.kind);
  const bool has_stretch = (values.bits() & values.bits() << 1U) != 0 ||
                           (values.contains(bounds.min) && values.contains(bounds.max) &&
                            field.items.front().as<Step>() == nullptr);
  return !has_stretch || field.span.of(text) == "*/1";
}

}  // namespace cronlint
