#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "core/phrase/phrase.hpp"
#include "core/time/recurrence.hpp"
#include "linter/commands/commands.hpp"
#include "linter/commands/lone_schedule.hpp"

namespace cronlint {

struct LocalSetup {
  Settings settings;
  Registry rules;
};

/// What `next` and `explain` are asked: a schedule or a phrase, and which of its runs.
struct RunQuery {
  std::string text;
  Settings settings;
  /// Exactly one of these two is set.
  std::optional<phrase::Phrase> phrase;
  std::unique_ptr<LoneSchedule> cron;
  Zone zone;
  Instant from;
  std::optional<Instant> to;
  std::size_t count = 0;
  Direction direction = Direction::forward;

  /// Gives each run in ISO 8601; where the daemon picks at random, as an interval `start/end`.
  /// Stops when `take` returns false.
  void for_each_run(const std::function<bool(Instant, const std::string&)>& take) const;
};

/// These three have told the user why, if they fail.
Result<RunQuery, ExitStatus> make_run_query(const Options& options);
/// The arguments as one text.
Result<std::string, ExitStatus> schedule_argument(const Options& options);
/// Of the current folder.
Result<LocalSetup, ExitStatus> local_setup(const Options& options);

/// --tz, else the configured zone, else the system's.
Result<Zone, Failure> display_zone(const Options& options, const Settings& settings);
Result<Instant, Failure> parse_time_option(std::string_view option, const std::string& text,
                                           const Zone& zone);
ExitStatus fail_phrase(const phrase::Error& error, std::string_view text);

}  // namespace cronlint
