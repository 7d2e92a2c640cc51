#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/result.hpp"

namespace cronlint {

std::string join_path(std::string_view folder, std::string_view name);
/// Of an absolute path; the root is its own parent.
std::string parent_path(std::string_view path);
/// Without `.` and `..`, and with links left as they are.
std::string absolute_path(std::string_view path);
/// The same, from another folder than the current one.
std::string resolve_path(std::string_view folder, std::string_view path);
/// How a message names a file: from the current folder, if it is below that.
std::string shown_path(std::string_view absolute);
/// With all links followed; empty if there is no such file.
std::string real_path(const std::string& path);
/// The part of `path` below `folder`, if it is there.
std::optional<std::string_view> path_below(std::string_view folder, std::string_view path);
/// The top of the git checkout that an absolute folder is in.
std::optional<std::string> checkout_root(std::string folder);

bool path_exists(const std::string& path);
bool is_link(const std::string& path);
/// These two follow links.
bool is_folder(const std::string& path);
bool is_regular_file(const std::string& path);

struct FolderEntry {
  std::string name;
  /// Neither is set for a link, a pipe or a device.
  bool is_folder = false;
  bool is_regular = false;
};

/// Sorted by name, or errno.
Result<std::vector<FolderEntry>, int> list_folder(const std::string& path);

}  // namespace cronlint
