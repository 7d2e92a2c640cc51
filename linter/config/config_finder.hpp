#pragma once

#include <map>
#include <memory>
#include <string>

#include "linter/config/config.hpp"
#include "linter/request/request.hpp"

namespace cronlint {

/// Finds the configuration that holds in a folder, and reads each one once.
class ConfigFinder {
 public:
  ConfigFinder(const FileTree& tree, const Request& request) : tree_(tree), request_(request) {}

  struct Found {
    /// Empty where there is none.
    Config config;
    std::optional<Failure> failure;
    /// Differs when another file, or another content, is found.
    std::string stamp;
  };

  /// `folder` is absolute. The result lives as long as the finder.
  const Found& find(const std::string& folder);
  /// Those of the program and of the configurations found so far, each name once.
  [[nodiscard]] std::vector<const RuleInfo*> known_rules() const;
  /// Each name in --enable and --disable must be known to one of those, or to the current folder's.
  std::optional<Failure> check_rule_options();

 private:
  [[nodiscard]] Found load(const std::string& path, bool was_named) const;

  const FileTree& tree_;
  const Request& request_;
  std::map<std::string, std::shared_ptr<const Found>> by_folder_;
  /// What the configurations add.
  Registry custom_rules_;
};

/// What a file at an absolute path is checked with: `base`, then the configuration, then the
/// request.
Settings make_settings(Settings base, const Config& config, const Request& request);

}  // namespace cronlint
