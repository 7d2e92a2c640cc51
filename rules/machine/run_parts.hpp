#pragma once

#include "core/dialect/dialect.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

/// The program that runs the scripts in /etc/cron.daily and its siblings. It comes with the system,
/// not with the daemon.
struct RunParts {
  /// What a name may hold beside letters and digits. Empty where any name will do but for the
  /// endings below.
  std::string_view punctuation;
  WordList skipped_endings;
  /// It heeds `jobs.deny` in the folder.
  bool has_deny_list = false;
  /// It is a shell script itself, and so also runs a script without `#!`.
  bool is_script = false;
  std::string_view name = "run-parts";
};

const RunParts& find_run_parts(const Host& host, const Dialect& dialect);

/// Why it passes over the script at a path, or nothing.
std::string why_skipped(const RunParts& program, const Host& host, std::string_view path);

}  // namespace cronlint
