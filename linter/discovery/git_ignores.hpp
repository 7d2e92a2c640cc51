#pragma once

#include <string>
#include <vector>

#include "linter/config/glob.hpp"

namespace cronlint {

/// What git ignores in one folder. Outside a repository, that is nothing.
class GitIgnores {
 public:
  /// For the folder at which a walk begins. All paths are absolute.
  explicit GitIgnores(const std::string& folder);
  /// For a folder directly inside that of `parent`, which must outlive it.
  GitIgnores(const GitIgnores& parent, const std::string& folder);

  [[nodiscard]] bool ignores(std::string_view path, bool is_folder) const;

 private:
  struct PatternFile {
    std::string folder;
    std::vector<Glob> globs;
  };

  void enter(const std::string& folder);
  void read(const std::string& path, const std::string& folder);

  const GitIgnores* parent_ = nullptr;
  bool in_repository_ = false;
  /// Later files, and later patterns, win.
  std::vector<PatternFile> files_;
};

}  // namespace cronlint
