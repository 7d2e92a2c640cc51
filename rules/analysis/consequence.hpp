#pragma once

#include <string>
#include <string_view>

#include "core/dialect/reading.hpp"

namespace cronlint {

/// What a daemon does about a fault: one of the usual losses, or something to be spelt out.
struct Consequence {
  Cost cost = Cost::nothing;
  std::string text;
};

std::string with_consequence(std::string message, std::string_view consequence);

/// "cronie drops this line"; nothing where the dialect cannot say.
std::string describe_cost(const Dialect& dialect, Cost cost);

/// "debian cron stops reading at '#' and runs this every Friday". `reading` is of the item's
/// schedule.
Consequence consequence_of(std::string_view text, const Item& item, FieldKind kind,
                           const Dialect& dialect, const Reading& reading);

/// "debian cron ignores the whole file, and cronie drops this line".
std::string describe_costs(const Dialects& daemons,
                           const std::function<Cost(const Dialect&)>& cost_on);

/// "debian cron and cronie": those of the daemons that behave in some way.
std::string labels_of(const Dialects& daemons, const std::function<bool(const Dialect&)>& behaves);

}  // namespace cronlint
