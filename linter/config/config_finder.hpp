#pragma once

#include <map>
#include <memory>
#include <string>

#include "linter/cli/options.hpp"
#include "linter/config/config.hpp"

namespace cronlint {

/// Finds the configuration that holds in a folder, and reads each one once.
class ConfigFinder {
 public:
  explicit ConfigFinder(const Options& options) : options_(options) {}

  struct Found {
    /// Empty where there is none.
    Config config;
    std::optional<Failure> failure;
    /// Differs when another file, or another content, is found.
    std::string stamp;
  };

  /// `folder` is absolute. The result lives as long as the finder.
  const Found& find(const std::string& folder);

 private:
  const Options& options_;
  std::map<std::string, std::shared_ptr<const Found>> by_folder_;
};

/// What a file at an absolute path is checked with: `base`, then the configuration, then the
/// options.
Settings make_settings(Settings base, const Config& config, const Options& options);

}  // namespace cronlint
