#include <fmt/core.h>
#include <fmt/format.h>

#include "core/phrase/comparison.hpp"
#include "core/phrase/conversion.hpp"
#include "core/phrase/evaluation.hpp"
#include "core/schedule/parse_cron.hpp"
#include "core/text/ascii.hpp"
#include "linter/commands/run_query.hpp"

namespace cronlint {
namespace {

void warn(std::string_view message) {
  complain(fmt::format("warning: {}", message));
}

/// Says where the two forms part, and where daemons would not read the cron form as written.
void warn_of_differences(const std::string& fields, const phrase::Phrase& phrase,
                         const Settings& settings, bool to_cron) {
  const LoneSchedule cron(fields, settings);
  for (const Diagnostic& diagnostic : cron.diagnostics()) {
    if (is_one_of(diagnostic.rule, {"non-portable", "unsupported-syntax"})) {
      warn(diagnostic.message);
    }
  }
  const ParsedCron parsed = parse_cron(fields);
  if (!parsed.schedule) {
    return;
  }
  const Timetable timetable = timetable_of(*parsed.schedule);
  if (const auto difference =
          phrase::first_difference(timetable, phrase, date_of(Zone{}.to_local(settings.now)))) {
    const auto exact_phrase = to_cron ? std::nullopt : phrase::exact_phrase(timetable);
    const auto exact =
        exact_phrase ? std::optional{phrase::to_string(*exact_phrase)} : std::nullopt;
    const auto better = to_cron ? phrase::exact_cron(phrase) : exact;
    warn(fmt::format("the two do not run at exactly the same times: only the {} runs on {}{}",
                     difference->only_cron ? "cron schedule" : "phrase",
                     phrase::describe_moment(difference->time),
                     better ? fmt::format("; '{}' is exact", *better) : ""));
  }
}

ExitStatus convert_phrase(const std::string& text, bool to_cron, const Settings& settings) {
  const auto parsed = phrase::parse(text);
  if (!parsed) {
    return fail_phrase(parsed.error(), text);
  }
  if (!to_cron) {
    print(printable(phrase::to_string(*parsed)) + "\n");
    return ExitStatus::clean;
  }
  const auto fields = phrase::to_cron(*parsed);
  if (!fields) {
    return fail_phrase(fields.error(), text);
  }
  print(*fields + "\n");
  if (!parsed->zone.empty()) {
    warn(fmt::format(
        "a cron schedule has no time zone; it is the same only where the daemon runs in {}",
        excerpt(parsed->zone)));
  }
  warn_of_differences(*fields, *parsed, settings, true);
  return ExitStatus::clean;
}

ExitStatus convert_cron(const std::string& text, bool to_cron, const Settings& settings) {
  if (to_cron) {
    const ParsedCron parsed = parse_cron(text);
    for (const Diagnostic& diagnostic : parsed.diagnostics) {
      complain(fmt::format("{}: {}", to_string(diagnostic.severity), diagnostic.message));
    }
    print(parsed.schedule ? to_string(*parsed.schedule) + "\n" : "");
    return parsed.schedule ? ExitStatus::clean : ExitStatus::findings;
  }
  const auto converted = phrase::from_cron(text);
  if (!converted) {
    return fail_phrase(converted.error(), text);
  }
  print(phrase::to_string(*converted) + "\n");
  warn_of_differences(text, *converted, settings, false);
  return ExitStatus::clean;
}

}  // namespace

ExitStatus run_convert(const Options& options) {
  if (options.to != "cron" && options.to != "phrase") {
    return fail("convert needs --to cron or --to phrase");
  }
  const auto text = schedule_argument(options);
  const auto local = text ? local_setup(options) : text.error();
  if (!local) {
    return local.error();
  }
  const bool is_phrase = phrase::begins_like_phrase(*text) || is_letter(byte_at(trim(*text), 0));
  return (is_phrase ? convert_phrase : convert_cron)(*text, options.to == "cron", local->settings);
}

}  // namespace cronlint
