#include "rules/analysis/consequence.hpp"

#include <fmt/format.h>

#include "core/dialect/item_reading.hpp"
#include "core/schedule/english.hpp"
#include "core/text/printable.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {
namespace {

std::string describe_outcome(const Timetable& timetable, FieldKind kind) {
  if (!timetable.has_times() || !timetable.has_days_from(first_year)) {
    return "never runs this";
  }
  return "runs this " +
         (is_time_field(kind) ? describe_times(timetable) : describe_days(timetable));
}

}  // namespace

std::string with_consequence(std::string message, std::string_view consequence) {
  if (!consequence.empty()) {
    message += fmt::format("; {}", consequence);
  }
  return message;
}

std::string describe_cost(const Dialect& dialect, Cost cost) {
  if (!dialect.is_exact() || cost <= Cost::unspecified) {
    return {};
  }
  if (cost == Cost::logged) {
    return fmt::format("{} {}", dialect.label, dialect.file.logged_loss);
  }
  return fmt::format("{} {}", dialect.label,
                     cost == Cost::line ? "drops this line" : dialect.file.file_loss);
}

Consequence consequence_of(std::string_view text, const Item& item, FieldKind kind,
                           const Dialect& dialect, const Reading& reading) {
  if (!dialect.is_exact()) {
    return {};
  }
  const ItemReading read = read_item(text, item, kind, dialect.schedule);
  if (read.error) {
    if (reading.verdict == Verdict::logged) {
      return {.text = fmt::format("{} logs an error and {}", dialect.label,
                                  describe_outcome(reading.timetable, kind))};
    }
    // Accepted means that the daemon stopped reading before this item.

    return {reading.verdict == Verdict::accepted ? Cost::nothing : dialect.file.refused_line()};
  }
  std::string misreading = read.selection == Selection{} ? "finds no value in it" : "misreads it";
  if (read.stops_at) {
    misreading = "stops reading at " +
                 quote(text.substr(*read.stops_at, character_at(text, *read.stops_at).size));
  }
  if (reading.verdict != Verdict::refused) {
    misreading += " and " + describe_outcome(reading.timetable, kind);
  }
  return {.text = fmt::format("{} {}", dialect.label, misreading)};
}

std::string describe_costs(const Dialects& daemons,
                           const std::function<Cost(const Dialect&)>& cost_on) {
  std::vector<std::string> costs;
  for (const Dialect* daemon : daemons) {
    if (std::string cost = describe_cost(*daemon, cost_on(*daemon)); !cost.empty()) {
      costs.push_back(std::move(cost));
    }
  }
  return join(costs, ", and ");
}

std::string labels_of(const Dialects& daemons, const std::function<bool(const Dialect&)>& behaves) {
  std::vector<std::string> labels;
  for (const Dialect* daemon : daemons) {
    if (behaves(*daemon)) {
      labels.emplace_back(daemon->label);
    }
  }
  return english_list(labels);
}

}  // namespace cronlint
