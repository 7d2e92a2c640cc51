#include <fmt/format.h>

#include "core/claim/everyday.hpp"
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

/// Where daemons would not read the cron form as written.
void warn_of_daemons(const std::string& fields, const Settings& settings) {
  const LoneSchedule cron(fields, settings);
  for (const Diagnostic& diagnostic : cron.diagnostics()) {
    if (is_one_of(diagnostic.rule, {"non-portable", "unsupported-syntax"})) {
      warn(diagnostic.message);
    }
  }
}

std::optional<phrase::Difference> find_difference(const std::string& fields,
                                                  const phrase::Phrase& phrase,
                                                  const Settings& settings) {
  const auto schedule = parse_cron(fields).schedule;
  return schedule ? phrase::first_difference(timetable_of(*schedule), phrase,
                                             date_of(Zone{}.to_local(settings.now)))
                  : std::nullopt;
}

void warn_of_difference(const std::optional<phrase::Difference>& difference,
                        const std::optional<std::string>& exact) {
  if (difference) {
    warn(fmt::format("the two do not run at exactly the same times: only the {} runs on {}{}",
                     difference->only_cron ? "cron schedule" : "phrase",
                     phrase::describe_moment(difference->time),
                     exact ? fmt::format("; '{}' is exact", *exact) : ""));
  }
}

ExitStatus convert_phrase(const std::string& text, const Options& options,
                          const Settings& settings) {
  const auto parsed = options.strict ? phrase::parse(text) : claim::read_phrase(text);
  if (!parsed) {
    return fail_phrase(parsed.error(), text);
  }
  if (options.to == "phrase") {
    print(printable(phrase::to_string(*parsed)) + "\n");
    return ExitStatus::clean;
  }
  const auto published = phrase::to_cron(*parsed);
  const auto exact = phrase::exact_cron(*parsed);
  // For a phrase in hron, its own spelling comes first.
  const bool is_exact =
      published && phrase::parse(text) && !find_difference(*published, *parsed, settings);
  const bool takes_exact = exact && !is_exact && !options.strict;
  if (!published && !takes_exact) {
    return fail_phrase(published.error(), text);
  }
  const std::string& fields = takes_exact ? *exact : *published;
  print(fields + "\n");
  if (!parsed->zone.empty()) {
    warn(fmt::format(
        "a cron schedule has no time zone; it is the same only where the daemon runs in {}",
        excerpt(parsed->zone)));
  }
  warn_of_daemons(fields, settings);
  warn_of_difference(find_difference(fields, *parsed, settings), exact);
  return ExitStatus::clean;
}

ExitStatus normalize_cron(const std::string& text) {
  const ParsedCron parsed = parse_cron(text);
  for (const Diagnostic& diagnostic : parsed.diagnostics) {
    complain(fmt::format("{}: {}", to_string(diagnostic.severity), diagnostic.message));
  }
  print(parsed.schedule ? to_string(*parsed.schedule) + "\n" : "");
  return parsed.schedule ? ExitStatus::clean : ExitStatus::findings;
}

std::optional<std::string> exact_words_for(const std::string& fields) {
  const auto schedule = parse_cron(fields).schedule;
  return schedule && !has_random_value(*schedule) ? claim::exact_words(timetable_of(*schedule))
                                                  : std::nullopt;
}

ExitStatus convert_cron(const std::string& text, const Options& options, const Settings& settings) {
  auto published = phrase::from_cron(text);
  if (published && !options.strict &&
      phrase::to_string(*published).size() > claim::longest_phrase) {
    published = phrase::Error{phrase::Error::Kind::cron,
                              "a phrase for this schedule would fill more than a line",
                              std::nullopt, "'cronlint explain' describes it"};
  }
  const auto difference = published ? find_difference(text, *published, settings) : std::nullopt;
  const auto exact = exact_words_for(text);
  const bool takes_exact = exact && (!published || difference) && !options.strict;
  if (!published && !takes_exact) {
    return fail_phrase(published.error(), text);
  }
  print((takes_exact ? *exact : phrase::to_string(*published)) + "\n");
  warn_of_daemons(text, settings);
  warn_of_difference(takes_exact ? std::nullopt : difference, exact);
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
  if (is_letter(byte_at(trim(*text), 0)) || claim::is_in_words(*text)) {
    return convert_phrase(*text, options, local->settings);
  }
  return options.to == "cron" ? normalize_cron(*text)
                              : convert_cron(*text, options, local->settings);
}

}  // namespace cronlint
