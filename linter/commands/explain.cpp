#include <algorithm>

#include <fmt/format.h>

#include "core/claim/everyday.hpp"
#include "core/phrase/conversion.hpp"
#include "core/schedule/english.hpp"
#include "core/schedule/parse_cron.hpp"
#include "linter/commands/explanation.hpp"
#include "linter/report/paint.hpp"
#include "linter/report/reporter.hpp"
#include "linter/system/paths.hpp"

namespace cronlint {
namespace {

/// Quartz refuses every schedule of five fields, which is not worth saying each time.
std::vector<DaemonVerdict> compare_daemons(const RunQuery& query) {
  const std::size_t fields = query.cron->schedule().present_fields().size();
  std::vector<DaemonVerdict> readings;
  bool disagree = false;
  for (const Dialect* implementation : implementations()) {
    const Dialect& daemon = *implementation;
    if (daemon.schedule.fewest_fields() > std::max<std::size_t>(fields, 5) &&
        daemon.name != query.cron->dialect().reported_name()) {
      continue;
    }
    const LoneSchedule read(query.text,
                            {.dialect = std::string(daemon.name), .now = query.settings.now});
    readings.push_back({&daemon, read.reading().verdict, describe_fate(read.analysis())});
    disagree = disagree || readings.back().meaning != describe_fate(query.cron->analysis());
  }
  return disagree ? readings : std::vector<DaemonVerdict>{};
}

Explanation explain(const RunQuery& query) {
  Explanation explanation;
  constexpr std::size_t most_runs = 10'000;
  query.for_each_run([&](Instant run, const std::string& stamp) {
    const Date date = date_of(query.zone.to_local(run));
    explanation.runs.emplace_back(weekday_name(weekday_of(date)), stamp);
    return explanation.runs.size() < most_runs;
  });
  if (query.phrase) {
    explanation.meaning = phrase::to_string(*query.phrase);
    explanation.equivalent = phrase::exact_cron(*query.phrase).value_or("");
    // Everyday words are answered in kind.
    if (const auto schedule = parse_cron(explanation.equivalent).schedule;
        schedule && !phrase::parse(query.text)) {
      explanation.meaning = describe(timetable_of(*schedule));
    }
    return explanation;
  }
  const ScheduleAnalysis& analysis = query.cron->analysis();
  explanation.daemons = compare_daemons(query);
  if (analysis.reading.verdict != Verdict::refused) {
    explanation.meaning = describe_fate(analysis);
    if (analysis.has_times && analysis.reading.windows.empty()) {
      explanation.equivalent = claim::exact_words(analysis.reading.timetable).value_or("");
    }
  }
  return explanation;
}

std::string render_fields(const LoneSchedule& cron, const Paint& paint) {
  const std::vector<FieldKind> kinds = cron.schedule().present_fields();
  if (kinds.size() < cron.dialect().schedule.fewest_fields()) {
    return {};
  }
  const auto written = [&](FieldKind kind) {
    const Field& field = cron.schedule()[kind];
    return cron.analysis().macro != nullptr ? to_string(field)
                                            : excerpt(field.span.of(cron.source().text), 30);
  };
  std::size_t width = 0;
  for (const FieldKind kind : kinds) {
    width = std::max(width, written(kind).size());
  }
  std::string text = "\n" +
                     paint.bold(fmt::format("Read as {} fields, {} to {} ({})", kinds.size(),
                                            field_name(kinds.front()), field_name(kinds.back()),
                                            cron.dialect().name)) +
                     "\n";
  for (const FieldKind kind : kinds) {
    text += fmt::format("  {:<13} {:<{}}  {}\n", field_name(kind), written(kind), width,
                        describe_field(cron.analysis(), cron.schedule()[kind], cron.dialect()));
  }
  return text;
}

std::string render_explanation(const RunQuery& query, const Explanation& explanation,
                               const Paint& paint) {
  std::string text =
      paint.bold(explanation.meaning.empty() ? "not a valid schedule" : explanation.meaning) + "\n";
  text += query.cron ? render_fields(*query.cron, paint) : "";
  if (!explanation.equivalent.empty() && explanation.equivalent != explanation.meaning) {
    text +=
        fmt::format("\n{}\n  {}\n", paint.bold(query.cron ? "As a phrase" : "As a cron schedule"),
                    explanation.equivalent);
  }
  if (!explanation.meaning.empty() && (!query.cron || query.cron->analysis().has_times)) {
    text += "\n" +
            paint.bold(fmt::format("{} runs ({})",
                                   query.direction == Direction::forward ? "Next" : "Previous",
                                   query.zone.label())) +
            (explanation.runs.empty() ? "\n  none\n" : "\n");
  }
  for (const auto& [weekday, stamp] : explanation.runs) {
    text += fmt::format("  {} {}\n", weekday.substr(0, 3), stamp);
  }
  text += explanation.daemons.empty() ? "" : "\n" + paint.bold("The daemons differ") + "\n";
  for (const auto& [daemon, verdict, meaning] : explanation.daemons) {
    text += fmt::format("  {:<14} {}\n", daemon->label, meaning);
  }
  if (query.cron && !query.cron->diagnostics().empty()) {
    // There is no file to fix.
    std::vector<Diagnostic> diagnostics = query.cron->diagnostics();
    for (Diagnostic& diagnostic : diagnostics) {
      diagnostic.help = diagnostic.fix ? diagnostic.fix->title : diagnostic.help;
      diagnostic.fix.reset();
    }
    text +=
        "\n" + make_rich_reporter({.color = paint.enabled, .width = fitting_width(Stream::output)})
                   ->render({"<schedule>", query.cron->source(), diagnostics});
    text.pop_back();
  }
  return text;
}

}  // namespace

ExitStatus run_explain(const Options& options) {
  if (options.arguments.size() == 1 && !options.wants_json()) {
    const std::string& word = options.arguments.front();
    if (!options.rules->select(word).empty()) {
      return run_rules(options);
    }
    if (path_exists(word) && !claim::read_phrase(word) && !parse_cron(word).schedule) {
      return run_list(options);
    }
  }
  const auto query = make_run_query(options);
  if (!query) {
    return query.error();
  }
  const Explanation explanation = explain(*query);
  print(options.wants_json()
            ? explanation_as_json(*query, explanation)
            : render_explanation(*query, explanation, {options.uses_color(Stream::output)}));
  const auto is_error = [](const Diagnostic& diagnostic) {
    return diagnostic.severity == Severity::error;
  };
  const bool is_faulty = query->cron && (query->cron->reading().verdict != Verdict::accepted ||
                                         std::ranges::any_of(query->cron->diagnostics(), is_error));
  return is_faulty ? ExitStatus::findings : ExitStatus::clean;
}

}  // namespace cronlint
