#include "linter/commands/run_query.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include "core/claim/everyday.hpp"
#include "core/phrase/evaluation.hpp"
#include "core/schedule/names.hpp"
#include "core/text/ascii.hpp"
#include "linter/cli/make_request.hpp"
#include "linter/config/config_finder.hpp"
#include "linter/system/clock.hpp"
#include "linter/system/disk_tree.hpp"
#include "linter/system/paths.hpp"

namespace cronlint {
namespace {

constexpr std::size_t usual_run_count = 5;

std::optional<Failure> read_range(const Options& options, RunQuery& query) {
  const auto from =
      options.from ? parse_time_option("from", *options.from, query.zone) : query.settings.now;
  if (!from) {
    return from.error();
  }
  query.from = *from;
  if (options.to) {
    const auto to = parse_time_option("to", *options.to, query.zone);
    if (!to) {
      return to.error();
    }
    query.to = *to;
  }
  query.count = options.count.value_or(options.to ? std::numeric_limits<std::size_t>::max()
                                                  : usual_run_count);
  query.direction = options.previous ? Direction::backward : Direction::forward;
  return std::nullopt;
}

/// The schedule of a job's whole line. A word that may be one more field, however faulty, stays.
std::string without_command(const std::string& text, const Settings& settings) {
  const Dialect* dialect = find_dialect(settings.dialect.value_or(settings.default_dialect));
  JobLayout layout;
  if (dialect == nullptr ||
      !lay_out_job(text, trim(text, {0, text.size()}), *dialect, Kind::user, false, layout) ||
      (layout.form != JobLayout::Form::fields && layout.form != JobLayout::Form::macro)) {
    return text;
  }
  const std::string_view command = trim(std::string_view(text).substr(layout.end));
  const std::string_view letters = command.substr(0, skip(command, 0, is_letter));
  const bool is_name =
      letters.size() > 1 &&
      read_name(FieldKind::day_of_week, letters).spelling == Spelling::unknown_word &&
      !is_upper(letters.front());
  return is_name || contains("/~.$([{", byte_at(command, 0)) ? text.substr(0, layout.end) : text;
}

}  // namespace

Result<std::string, ExitStatus> schedule_argument(const Options& options) {
  const std::vector<std::string>& words = options.arguments;
  if (words.empty()) {
    return fail("expected a schedule in quotes, such as '0 9 * * 1-5'");
  }
  std::string text = join(words, " ");
  const auto is_file_name = [](const std::string& word) {
    return !consists_of(word, is_digit) && path_exists(word);
  };
  if (const auto file = std::ranges::find_if(words, is_file_name);
      words.size() > 1 && file != words.end() && !is_letter(byte_at(text, 0))) {
    return fail(
        fmt::format("the shell has expanded '*' into file names such as {}; quote the schedule, as "
                    "in '0 9 * * 1-5'",
                    quote(*file)));
  }
  return text;
}

Result<LocalSetup, ExitStatus> local_setup(const Options& options) {
  const Request request = make_request(options);
  ConfigFinder configs(disk_tree(), request);
  const ConfigFinder::Found& found = configs.find(absolute_path("."));
  if (const auto failure = found.failure ? found.failure : configs.check_rule_options()) {
    return fail(failure->message);
  }
  return LocalSetup{make_settings({}, found.config, request), found.config.rules};
}

Result<Zone, Failure> display_zone(const Options& options, const Settings& settings) {
  if (!options.zone && settings.zone.empty()) {
    const auto zone = system_zone();
    return zone ? zone : Failure{zone.error().message + "; choose one with --tz"};
  }
  return find_zone(options.zone.value_or(settings.zone));
}

Result<Instant, Failure> parse_time_option(std::string_view option, const std::string& text,
                                           const Zone& zone) {
  if (const auto instant = zone.parse(text)) {
    return *instant;
  }
  return Failure{
      fmt::format("invalid --{} {}, expected ISO 8601, such as 2027-01-31T09:00:00+01:00", option,
                  quote(text))};
}

ExitStatus fail_phrase(const phrase::Error& error, std::string_view text) {
  print_aside(phrase::display(error, text) + "\n");
  return ExitStatus::findings;
}

Result<RunQuery, ExitStatus> make_run_query(const Options& options) {
  const auto text = schedule_argument(options);
  const auto local = text ? local_setup(options) : text.error();
  if (!local) {
    return local.error();
  }
  RunQuery query{.text = *text, .settings = local->settings};
  if (claim::is_in_words(query.text)) {
    const auto parsed = claim::read_phrase(query.text);
    const auto own_zone = parsed ? phrase::zone_of(*parsed) : parsed.error();
    if (!own_zone) {
      return fail_phrase(own_zone.error(), query.text);
    }
    query.phrase = *parsed;
    query.zone = *own_zone;
  }
  // A phrase's own zone wins, but a wrong --tz is wrong all the same.
  const bool has_own_zone = query.phrase && !query.phrase->zone.empty();
  const auto zone = display_zone(options, local->settings);
  if (!zone && (!has_own_zone || options.zone)) {
    return fail(zone.error().message);
  }
  query.zone = has_own_zone ? query.zone : *zone;
  if (const auto failure = read_range(options, query)) {
    return fail(failure->message);
  }
  if (!query.phrase) {
    query.text = without_command(query.text, query.settings);
    query.settings.zone = options.zone ? query.zone.name() : query.settings.zone;
    query.settings.now = options.previous ? Instant{} : query.from;
    query.cron = std::make_unique<LoneSchedule>(query.text, query.settings, local->rules);
  }
  return query;
}

void RunQuery::for_each_run(const std::function<bool(Instant, const std::string&)>& take) const {
  if (!phrase && (!cron->analysis().has_times || cron->reading().verdict == Verdict::refused)) {
    return;
  }
  Runs runs(phrase ? phrase::to_recurrence(*phrase, date_of(zone.to_local(from)))
                   : to_recurrence(cron->reading().timetable),
            zone, from, to, direction);
  std::size_t left = count;
  for (auto run = runs.begin(); left > 0 && run != Runs::end(); ++run, --left) {
    std::string stamp = zone.format(*run);
    if (cron && !cron->reading().windows.empty()) {
      const LocalTime opening = zone.to_local(*run);
      stamp += "/" + zone.format(*run + (window_end(cron->reading(), opening) - opening));
    }
    if (!take(*run, stamp)) {
      return;
    }
  }
}

}  // namespace cronlint
