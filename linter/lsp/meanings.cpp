#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/phrase/comparison.hpp"
#include "core/schedule/english.hpp"
#include "linter/lsp/features.hpp"
#include "linter/lsp/typing.hpp"
#include "linter/system/clock.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint::lsp {
namespace {

bool has_meaning(const Scan& scan) {
  return scan.entry().type == Entry::Type::job &&
         (scan.schedule().has_times || scan.schedule().is_untimed()) &&
         scan.schedule().reading.verdict != Verdict::refused;
}

std::string list_next_runs(const Scan& scan) {
  constexpr int shown_runs = 3;
  const Reading& reading = scan.schedule().reading;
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

Json make_hover(const Document& document, Span span, std::string_view heading,
                std::string_view rest) {
  const bool is_markdown = document.client().shows_markdown;
  return {{"contents",
           {{"kind", is_markdown ? "markdown" : "plaintext"},
            {"value", fmt::format("{0}{1}{0}{2}", is_markdown ? "**" : "", heading, rest)}}},
          {"range", document.range(span)}};
}

Json hover_over_job(const Document& document, const FileEntry& found, std::size_t offset) {
  const Scan& scan = found.scan;
  const OffsetMap& map = found.job_set.map;
  const Span schedule = map.to_origin(scan.entry().job.schedule_span);
  std::string rest;
  for (const Field& field : scan.entry().job.schedule.fields()) {
    if (field.present() && scan.schedule().macro == nullptr && rest.empty() &&
        map.to_origin(field.span).contains(offset)) {
      rest = fmt::format("\n\nThis field, the {}: {}", field_name(field.kind),
                         describe_field(scan.schedule(), field, scan.dialect));
    }
  }
  rest += scan.schedule().has_times && !found.job_set.is_suspended ? list_next_runs(scan) : "";
  return make_hover(document,
                    schedule.contains(offset)
                        ? schedule
                        : found.job_set.extent.value_or(map.to_origin(scan.entry().span)),
                    describe_fate(scan.schedule()), rest);
}

/// In a directive.
Json hover_over_rule(const Document& document, std::size_t offset) {
  const std::string_view text = document.source().text;
  const Span line = trim(text, typed_line(text, offset).line);
  const auto in_name = [](char byte) { return is_identifier(byte) || byte == '-'; };
  Span name{offset, skip(text, offset, in_name)};
  while (name.begin > line.begin && in_name(text[name.begin - 1])) {
    --name.begin;
  }
  const bool is_directive = line.of(text).starts_with('#') && labelled_text(text, line, "cronlint");
  const RuleInfo* rule = is_directive ? document.checker().rules->find(name.of(text)) : nullptr;
  return rule == nullptr
             ? Json{}
             : make_hover(document, name, rule->name,
                          fmt::format("\n\n{}\n\n{}", rule->summary, rule->explanation));
}

/// The end of the job's line, or of the first of them where it is put together from several.
std::size_t hint_place(const Document& document, const FileEntry& found) {
  const Span line = found.line();
  return !found.job_set.excerpt
             ? line.end
             : std::min(document.source().text.find_first_of(
                            "\r\n", found.job_set.extent ? line.begin : line.end),
                        document.source().text.size());
}

}  // namespace

Json hover(const Document& document, const Input& params) {
  const std::size_t offset = document.offset(params.at("position"));
  Json shown = hover_over_rule(document, offset);
  document.for_each_entry({offset, offset}, [&](const FileEntry& found) {
    if (shown.is_null() && has_meaning(found.scan)) {
      shown = hover_over_job(document, found, offset);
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
                       {"label", describe_fate(found.scan.schedule())},
                       {"paddingLeft", true}});
    }
    return hints.size() < most_reports_per_file;
  });
  return hints;
}

}  // namespace cronlint::lsp
