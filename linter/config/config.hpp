#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text/result.hpp"
#include "linter/config/glob.hpp"
#include "linter/request/failure.hpp"
#include "rules/registry.hpp"
#include "rules/settings.hpp"

namespace cronlint {

/// The top level of a configuration, or one of its overrides.
struct ConfigSection {
  /// Empty for the top level.
  std::vector<Glob> files;
  std::optional<std::string> dialect;
  /// "auto", "user" or "system".
  std::optional<std::string> kind;
  std::optional<std::string> zone;
  /// By rule name, families first, so that a rule's own entry wins.
  std::vector<std::pair<std::string, RuleSetting>> rules;
};

/// A .cronlint.toml.
struct Config {
  /// Globs are relative to this absolute path.
  std::string folder;
  std::vector<Glob> include;
  std::vector<Glob> exclude;
  /// By name.
  std::vector<std::string> sources_off;
  /// One of `failing_levels`.
  std::optional<std::string> fail_on;
  std::vector<ConfigSection> sections;
  /// The program's, and the configuration's own.
  Registry rules;

  /// These take absolute paths.
  [[nodiscard]] bool includes(std::string_view path) const;
  [[nodiscard]] bool excludes(std::string_view path) const;
  /// Whether nothing in the folder needs a look.
  [[nodiscard]] bool excludes_folder(const std::string& path) const;
  void apply(std::string_view path, Settings& settings) const;
};

/// A failure begins with `path:line:column`. The caller sets the result's `folder`.
Result<Config, Failure> parse_config(std::string_view text, const std::string& path,
                                     const Registry& rules);

}  // namespace cronlint
