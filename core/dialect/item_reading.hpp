#pragma once

#include <optional>
#include <string_view>

#include "core/dialect/schedule_syntax.hpp"
#include "core/schedule/timetable.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {

/// The values among which the daemon picks one.
struct RandomWindow {
  FieldKind kind = FieldKind::minute;
  Bounds values;
  /// For `0~59/10`, how far apart the runs after the first are.
  int step = huge_number;
};

/// What a daemon makes of one item.
struct ItemReading {
  /// Also after an error: BusyBox runs with whatever it had by then.
  Selection selection;
  bool error = false;
  /// Where the daemon stops reading without complaint.
  std::optional<std::size_t> stops_at;
  /// For `~`: the values among which the daemon picks the first. `selection` is then the earliest.
  std::optional<RandomWindow> window;
};

ItemReading read_item(std::string_view text, const Item& item, FieldKind kind,
                      const ScheduleSyntax& syntax);

/// A number, a range or a stepped range that is in bounds and in order, which the daemon reads as
/// meant. Nearly all items are such, and need no closer look.
bool is_ordinary(const Item& item, FieldKind kind, const ScheduleSyntax& syntax);

/// What `select` gives for an item that `is_ordinary`, without the cases that it cannot be.
ValueSet ordinary_values(const Item& item);

}  // namespace cronlint
