#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "linter/tree/file_tree.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {

/// Without `.` and `..`, and with links left as they are.
std::string absolute_path(std::string_view path);
/// How a message names a file: from the current folder, if it is below that.
std::string shown_path(std::string_view absolute);
/// With all links followed; empty if there is no such file.
std::string real_path(const std::string& path);
/// The top of the git checkout that an absolute folder is in.
std::optional<std::string> checkout_root(std::string folder);

bool path_exists(const std::string& path);
bool is_link(const std::string& path);
/// These two follow links.
bool is_folder(const std::string& path);
bool is_regular_file(const std::string& path);

/// Sorted by name, or errno.
Result<std::vector<FolderEntry>, int> list_folder(const std::string& path);

}  // namespace cronlint
