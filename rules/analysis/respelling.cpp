#include "rules/analysis/respelling.hpp"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "core/dialect/item_reading.hpp"
#include "core/phrase/comparison.hpp"
#include "core/phrase/conversion.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/printable.hpp"

namespace cronlint {
namespace {

bool selects(std::string_view spelling, FieldKind kind, const Dialect& dialect,
             const Selection& meant) {
  Field field{kind};
  parse_field(spelling, {0, spelling.size()}, field);
  Selection selection;
  for (const Item& item : field.items) {
    const ItemReading read = read_item(spelling, item, kind, dialect.schedule);
    if (read.error || read.stops_at) {
      return false;
    }
    selection |= read.selection;
  }
  if (kind == FieldKind::day_of_month) {
    selection.values.erase(0);
  }
  return selection == meant;
}

std::vector<std::string> spellings_of(const Item& item, FieldKind kind, const Selection& meant,
                                      int sunday) {
  if (item.transposed) {
    return {to_string(item, kind)};
  }
  if (item.as<Unspecified>() != nullptr) {
    return {"*"};
  }
  if (meant.values.empty() || item.as<Random>() != nullptr) {
    return {};
  }
  const int added = kind == FieldKind::day_of_week ? sunday : 0;
  std::vector<std::string> spellings;
  if (const auto* step = item.as<Step>()) {
    spellings.push_back(fmt::format("{}-{}/{}", meant.values.values().front() + added,
                                    legal_range(kind).max + added, step->size.number));
  }
  spellings.push_back(to_list(meant.values, added));
  return spellings;
}

}  // namespace

std::optional<Fix> respell_item(std::string_view text, const Schedule& schedule,
                                const Deviation& deviation, const Dialect& dialect) {
  const Item& item = *deviation.item;
  const FieldKind kind = deviation.kind;
  const Selection meant = select(item, kind, dialect.schedule.sunday);
  const Dialects daemons = item.transposed ? Dialects{&dialect} : common_daemons(dialect);
  for (std::string& spelling : spellings_of(item, kind, meant, dialect.schedule.sunday)) {
    if (!std::ranges::all_of(daemons, [&](const Dialect* daemon) {
          return selects(spelling, kind, *daemon, meant);
        })) {
      continue;
    }
    // Giving up a '*' in one day field changes how it combines with the other.
    const Field& other_days =
        schedule[kind == FieldKind::day_of_week ? FieldKind::day_of_month : FieldKind::day_of_week];
    const bool changes_logic =
        is_day_field(kind) && text[item.span.begin] == '*' && other_days.span.of(text) != "*";
    const bool moves_runs = dialect.is_exact() && !deviation.unsupported;
    std::string title = "write " + quote(spelling);
    return replacement(std::move(title),
                       changes_logic || moves_runs ? Safety::unsafe : Safety::safe, item.span,
                       std::move(spelling));
  }
  return std::nullopt;
}

std::optional<std::string> schedule_for(const phrase::Phrase& phrase, const Dialect& dialect) {
  auto fields = phrase::exact_cron(phrase);
  if (!fields || dialect.schedule.fewest_fields() > 5) {
    return std::nullopt;
  }
  Schedule schedule;
  parse_fields(*fields, split_fields(*fields), FieldKind::minute, schedule);
  const auto runs_as_meant = [&](const Dialect* daemon) {
    const Reading reading = read_schedule(*fields, schedule, *daemon);
    return reading.verdict == Verdict::accepted &&
           !phrase::first_difference(reading.timetable, phrase, Date{});
  };
  return std::ranges::all_of(common_daemons(dialect), runs_as_meant) ? fields : std::nullopt;
}

}  // namespace cronlint
