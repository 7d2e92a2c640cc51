#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "linter/config/glob_index.hpp"
#include "linter/discovery/git_index.hpp"
#include "linter/tree/file_tree.hpp"

namespace cronlint {

/// What git ignores in one folder. Outside a repository, that is nothing.
class GitIgnores {
 public:
  /// For the folder at which a walk begins. All paths are absolute. `global_file` has the
  /// user's patterns for all repositories. It and the tree must outlive this.
  GitIgnores(const FileTree& tree, std::string_view global_file, const std::string& folder);
  /// For a folder directly inside that of `parent`, which must outlive it.
  GitIgnores(const GitIgnores& parent, const std::string& folder);

  /// Git ignores what a pattern matches, unless it tracks it.
  [[nodiscard]] bool ignores(std::string_view path, bool is_folder) const;

 private:
  struct PatternFile {
    std::string folder;
    GlobIndex globs;
  };

  struct Repository {
    std::string top;
    /// Read when a pattern first matches.
    std::optional<GitIndex> index;
  };

  [[nodiscard]] bool matches(std::string_view path, bool is_folder) const;
  void enter(const std::string& folder);
  void read(const std::string& path, const std::string& folder);

  const FileTree& tree_;
  std::string_view global_file_;
  const GitIgnores* parent_ = nullptr;
  /// Null outside a repository.
  std::shared_ptr<Repository> repository_;
  /// A pattern matches this folder or one above it, which was entered for its tracked files.
  bool is_matched_ = false;
  /// Later files, and later patterns, win.
  std::vector<PatternFile> files_;
};

}  // namespace cronlint
