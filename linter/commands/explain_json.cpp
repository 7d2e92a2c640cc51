#include <array>

#include <fmt/format.h>

#include "linter/commands/explanation.hpp"
#include "linter/report/json.hpp"

namespace cronlint {
namespace {

struct TermToJson {
  Json operator()(const Value& value) const { return {{"type", "value"}, {"value", value.number}}; }
  Json operator()(const Range& range) const {
    return {{"type", "range"},
            {"start", range.first.number},
            {"end", range.last.number},
            {"wildcard", range.form == RangeForm::wildcard}};
  }
  Json operator()(const Step& step) const {
    return {{"type", "step"}, {"range", (*this)(step.range)}, {"step", step.size.number}};
  }
  Json operator()(Unspecified /*term*/) const { return {{"type", "unspecified"}}; }
  Json operator()(const Last& last) const {
    return {{"type", "last"},
            {"offset", last.offset ? last.offset->number : 0},
            {"workday", last.workday}};
  }
  Json operator()(const LastWeekday& last) const {
    return {{"type", "lastWeekday"}, {"weekday", last.weekday.number}};
  }
  Json operator()(const NthWeekday& nth) const {
    return {{"type", "nthWeekday"}, {"weekday", nth.weekday.number}, {"nth", nth.nth.number}};
  }
  Json operator()(const NearestWeekday& nearest) const {
    return {{"type", "nearestWeekday"}, {"day", nearest.day.number}};
  }
  Json operator()(const Random& random) const {
    return {{"type", "random"},
            {"start", random.window.first.number},
            {"end", random.window.last.number}};
  }
  Json operator()(Opaque /*term*/) const { return {{"type", "malformed"}}; }
  Json operator()(Malformed /*term*/) const { return {{"type", "malformed"}}; }
};

std::string_view verdict_name(Verdict verdict) {
  constexpr std::array<std::string_view, 3> names{"accepted", "logged", "refused"};
  return names.at(static_cast<std::size_t>(verdict));
}

Json ast_to_json(const LoneSchedule& cron) {
  Json fields = Json::object();
  for (const FieldKind kind : cron.schedule().present_fields()) {
    Json items = Json::array();
    for (const Item& item : cron.schedule()[kind].items) {
      items.emplace_back(std::visit(TermToJson{}, item.term))["span"] = {item.span.begin,
                                                                         item.span.end};
    }
    fields[std::string(to_string(kind))] = {{"items", std::move(items)},
                                            {"values", cron.reading().timetable[kind].values()}};
  }
  return fields;
}

Json diagnostics_to_json(const LoneSchedule& cron) {
  const CheckedFile file{"<schedule>", cron.source(), cron.diagnostics()};
  Json diagnostics = Json::array();
  for (const Diagnostic& diagnostic : file.diagnostics) {
    diagnostics.push_back(to_json(file, diagnostic, ColumnUnit::character));
  }
  return diagnostics;
}

Json text_or_null(const std::string& text) {
  return text.empty() ? Json{} : Json(text);
}

}  // namespace

std::string explanation_as_json(const RunQuery& query, const Explanation& explanation) {
  Json result{{"version", 1},
              {"input", query.text},
              {"form", query.cron ? "cron" : "phrase"},
              {"description", text_or_null(explanation.meaning)},
              {"equivalent", text_or_null(explanation.equivalent)},
              {"timezone", query.zone.name()},
              {"runs", Json::array()},
              {"diagnostics", Json::array()},
              {"daemons", Json::array()}};
  for (const auto& [weekday, stamp] : explanation.runs) {
    result["runs"].push_back(stamp);
  }
  for (const auto& [daemon, verdict, meaning] : explanation.daemons) {
    result["daemons"].push_back(
        {{"dialect", daemon->name}, {"verdict", verdict_name(verdict)}, {"description", meaning}});
  }
  if (const LoneSchedule* cron = query.cron.get()) {
    result["diagnostics"] = diagnostics_to_json(*cron);
    result["dialect"] = cron->dialect().reported_name();
    result["verdict"] = verdict_name(cron->reading().verdict);
    result["ast"] = ast_to_json(*cron);
  }
  return to_text(result, 2) + "\n";
}

void print_runs_as_json(const RunQuery& query) {
  std::string head =
      to_text({{"version", 1},
               {"input", query.text},
               {"timezone", query.zone.name()},
               {"diagnostics", query.cron ? diagnostics_to_json(*query.cron) : Json::array()}});
  head.back() = ',';
  print(head + R"("runs":[)");
  std::string_view separator = "\n";
  query.for_each_run([&](Instant /*run*/, const std::string& stamp) {
    print(fmt::format(R"({}"{}")", std::exchange(separator, ",\n"), stamp));
    return !output_has_failed();
  });
  print("\n]}\n");
}

}  // namespace cronlint
