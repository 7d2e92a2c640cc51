#pragma once

#include <chrono>
#include <map>
#include <optional>
#include <string>

#include "core/crontab/entry.hpp"
#include "core/text/diagnostic.hpp"

namespace cronlint {

/// How much of a crontab there is. Each includes those before it.
enum class Scope : std::uint8_t {
  schedule,
  /// Jobs and variables, which some tool will write to a file.
  line,
  file,
  /// A file on a host or in an image.
  installed
};

struct RuleSetting {
  std::optional<bool> enabled;
  /// Replaces the rule's level. What the rule reports below its level is never raised.
  std::optional<Severity> severity;
  std::map<std::string, int, std::less<>> options;
  std::map<std::string, std::vector<std::string>, std::less<>> lists;
};

/// All that a result depends on, beside the text.
struct Settings {
  /// Only looked at, never opened.
  std::string path;
  /// These two beat the file's own `# cronlint:` comments, which beat the defaults.
  std::optional<std::string> dialect;
  std::optional<Kind> kind;
  std::string default_dialect = "generic";
  /// If unset, the path decides, else the content.
  std::optional<Kind> default_kind;
  /// The zone of the daemon's machine, if known.
  std::string zone;
  /// Schedules that end before this never run.
  std::chrono::sys_seconds now{};
  /// By rule name.
  std::map<std::string, RuleSetting, std::less<>> rules;
  /// Set by the cronlint program for a file in a host's cron locations.
  const struct Installation* installation = nullptr;
  /// What the text is. Rules that need more are left out.
  Scope scope = Scope::file;
  /// Set by the cronlint program for a file that an image or a script will install.
  const struct Installation* destination = nullptr;
  /// Set by the cronlint program for jobs from a file that is no crontab.
  const struct Embedding* embedding = nullptr;
  /// Set by the cronlint program, which knows what else depends on the file.
  const struct FixContext* fix_context = nullptr;
};

}  // namespace cronlint
