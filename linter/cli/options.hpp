#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/crontab/entry.hpp"
#include "core/text/diagnostic.hpp"
#include "core/text/lines.hpp"
#include "core/text/result.hpp"
#include "linter/report/formats.hpp"
#include "linter/report/reporter.hpp"
#include "linter/request/failure.hpp"
#include "linter/system/console.hpp"
#include "rules/registry.hpp"

namespace cronlint {

enum class Action : std::uint8_t { check, explain, next, convert, list, timeline, rules, lsp };

struct Options {
  std::optional<Action> named_command;
  std::vector<std::string> arguments;
  bool help = false;
  bool version = false;
  bool quiet = false;
  int verbosity = 0;
  std::optional<bool> color;

  std::optional<std::string> dialect;
  std::optional<Kind> kind;
  /// Those of the program. A configuration may add to them.
  const Registry* rules = &builtin_rules();
  /// Names of rules and families.
  std::vector<std::string> enabled;
  std::vector<std::string> disabled;
  std::optional<std::string> config;
  bool no_config = false;

  /// Null unless one is named.
  const Format* format = nullptr;
  ColumnUnit column_unit = ColumnUnit::character;
  /// One of `failing_levels`.
  std::optional<std::string> fail_on;
  /// The boldest fixes to apply.
  std::optional<Safety> fix;
  bool diff = false;
  /// Set for --host too, to "/".
  std::optional<std::string> root;
  std::optional<std::string> stdin_filename;
  bool force_exclude = false;
  bool only_crontabs = false;
  std::vector<std::string> excluded;

  std::optional<std::string> from;
  std::optional<std::string> to;
  std::optional<std::string> zone;
  std::optional<std::size_t> count;
  bool previous = false;
  bool week = false;
  bool strict = false;
  std::optional<int> client_process;

  [[nodiscard]] bool wants_json() const { return format != nullptr && format->name == "json"; }
  /// The named format; else rich on a terminal, and text elsewhere.
  [[nodiscard]] std::unique_ptr<Reporter> make_reporter(
      Stream stream, std::vector<const RuleInfo*> known_rules = {}) const;
  [[nodiscard]] bool uses_color(Stream stream) const;
};

Result<Options, Failure> parse_options(const std::vector<std::string>& arguments,
                                       const Registry& rules);

/// For one command, or for all.
std::string help_text(std::optional<Action> action);

}  // namespace cronlint
