#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/crontab/entry.hpp"
#include "linter/request/log.hpp"
#include "linter/tree/file_tree.hpp"
#include "rules/registry.hpp"

namespace cronlint {

/// Text from standard input.
struct PipedText {
  /// What an empty text leads to, besides a notice.
  enum class IfEmpty : std::uint8_t { check_it, suggest_current_folder, check_current_folder };

  /// The bytes, which the caller keeps, or errno.
  Result<std::string_view, int> bytes = std::string_view{};
  /// As reports show it.
  std::string name = "<stdin>";
  /// The file that it stands for.
  std::optional<std::string> path;
  IfEmpty if_empty = IfEmpty::check_it;
};

/// A file that is open in an editor. The tree holds its text.
struct OpenDocument {
  /// Absolute.
  std::string path;
  /// The editor takes it for YAML, a Dockerfile or a script.
  bool is_other_language = false;
  /// It exists outside the editor too. Only then can it be installed.
  bool is_saved = false;
};

/// All that an analysis depends on, beside the files of its tree.
struct Request {
  /// Absolute, and without links. Relative paths start from it. Empty if it has been deleted.
  std::string current_folder = "/";

  /// Files and folders, as reports are to show them. If there are none, and no root, piped text or
  /// document either, the current folder is walked.
  std::vector<std::string> paths;
  /// A folder that holds a machine's files, whose installed crontabs are wanted.
  std::optional<std::string> root;
  std::optional<PipedText> piped;
  /// If set, nothing else is analysed.
  std::optional<OpenDocument> document;

  /// Patterns as in .gitignore, from the current folder.
  std::vector<std::string> excluded;
  /// Pass over named files too, if they are excluded or only look like crontabs.
  bool force_exclude = false;
  /// Of the named files, take those that a walk would.
  bool only_crontabs = false;
  /// The user's patterns for all repositories, as an absolute path. Empty for none.
  std::string global_git_ignore;

  /// The file to use in place of the nearest .cronlint.toml.
  std::optional<std::string> config;
  bool no_config = false;
  std::optional<std::string> dialect;
  std::optional<Kind> kind;
  /// Those of the program. A configuration may add to them.
  const Registry* rules = &builtin_rules();
  /// Names of rules and families.
  std::vector<std::string> enabled;
  std::vector<std::string> disabled;
  std::chrono::sys_seconds now{};

  Log log;
  /// Looks up a user of the machine whose `/` is the tree's. It is never called twice at once. If
  /// unset, the tree's /etc/passwd tells.
  std::function<std::optional<Account>(const std::string& name)> find_user;
  /// Reads a pipe or a device that the user has named, and waits for its writer, which a tree never
  /// does. The error is errno.
  std::function<Result<std::string, int>(const std::string& path)> read_stream;

  /// Without `.` and `..`, for comparing and matching.
  [[nodiscard]] std::string absolute(std::string_view path) const;
  /// What to ask the tree for. It keeps `..`, which after a link is not the folder written before.
  [[nodiscard]] std::string in_tree(std::string_view path) const;
};

/// The bytes of a file that the user has named, up to just past the size limit, or errno.
Result<std::string, int> read_named_file(const FileTree& tree, const Request& request,
                                         std::string_view name);

}  // namespace cronlint
