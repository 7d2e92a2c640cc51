#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "linter/tree/file_tree.hpp"

// Questions that any file tree can answer. All paths are absolute.

namespace cronlint {

/// True also for a link that leads nowhere.
bool path_exists(const FileTree& tree, const std::string& path);
bool is_link(const FileTree& tree, const std::string& path);
/// These two follow links.
bool is_folder(const FileTree& tree, const std::string& path);
bool is_regular_file(const FileTree& tree, const std::string& path);

/// Up to `most_bytes` of a file; nothing if it cannot be read.
std::optional<std::string> read_start(const FileTree& tree, const std::string& path,
                                      std::size_t most_bytes);

/// Follows all links in a path as if the folder `root` were `/`, so that none leads out of it. The
/// path and the result are within `root`, which is empty for the whole tree. The error is `errno`.
Result<std::string, int> follow_links(const FileTree& tree, const std::string& root,
                                      std::string_view path);
/// With all links followed; empty if there is no such file.
std::string real_path(const FileTree& tree, const std::string& path);

/// The top of the git checkout that a folder is in.
std::optional<std::string> checkout_root(const FileTree& tree, std::string folder);

}  // namespace cronlint
