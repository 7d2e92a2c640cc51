#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/phrase/comparison.hpp"
#include "linter/lsp/features.hpp"
#include "linter/system/clock.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint::lsp {
namespace {

bool has_meaning(const Scan& scan) {
  return scan.entry.type == Entry::Type::job &&
         (scan.schedule.has_times || scan.schedule.is_untimed()) &&
         scan.schedule.reading.verdict != Verdict::refused;
}

std::string list_next_runs(const Scan& scan) {
  constexpr int shown_runs = 3;
  const Reading& reading = scan.schedule.reading;
  if (scan.has_unknown_zone()) {
    return "\n\nThe next runs are not known, since its time zone is not.";
  }
  const auto found = scan.zone() != nullptr ? *scan.zone() : system_zone();
  if (!found) {
    return "\n\nThe next runs are not known, since the zone in TZ is not.";
  }
  const Zone& zone = *found;
  const Recurrence recurrence = to_recurrence(reading.timetable);
  std::string text;
  auto run = next_run(recurrence, zone, scan.settings.now);
  for (int count = 0; run && count < shown_runs; ++count, run = next_run(recurrence, zone, *run)) {
    const LocalTime time = zone.to_local(*run);
    text += "\n- " + phrase::describe_moment(time) +
            (reading.windows.empty() ? ""
                                     : " to " + phrase::describe_moment(window_end(reading, time)));
  }
  return text.empty() ? "\n\nNo further runs."
                      : fmt::format("\n\nNext runs ({}):\n{}", zone.label(), text);
}

/// The end of the job's line, or of the first of them where it is put together from several.
std::size_t hint_place(const Document& document, const FileEntry& found) {
  const Span line = found.line();
  return !found.piece.excerpt ? line.end
                              : std::min(document.source().text.find_first_of(
                                             "\r\n", found.piece.extent ? line.begin : line.end),
                                         document.source().text.size());
}

}  // namespace

Json hover(const Document& document, const Input& params) {
  const std::size_t offset = document.offset(params.at("position"));
  Json shown;
  document.for_each_entry({offset, offset}, [&](const FileEntry& found) {
    const Scan& scan = found.scan;
    if (has_meaning(scan)) {
      const std::string text = fmt::format("**{}**{}", describe_fate(scan.schedule),
                                           scan.schedule.has_times ? list_next_runs(scan) : "");
      const Span schedule = found.piece.map.to_origin(scan.entry.job.schedule_span);
      shown = {{"contents", {{"kind", "markdown"}, {"value", text}}},
               {"range", document.range(schedule.contains(offset)
                                            ? schedule
                                            : found.piece.extent.value_or(
                                                  found.piece.map.to_origin(scan.entry.span)))}};
    }
    return shown.is_null();
  });
  return shown;
}

Json inlay_hints(const Document& document, const Input& params) {
  Json hints = Json::array();
  document.for_each_entry(document.span(params.at("range")), [&](const FileEntry& found) {
    if (has_meaning(found.scan)) {
      hints.push_back({{"position", document.position(hint_place(document, found))},
                       {"label", describe_fate(found.scan.schedule)},
                       {"paddingLeft", true}});
    }
    return hints.size() < most_reports_per_file;
  });
  return hints;
}

}  // namespace cronlint::lsp
