#pragma once

#include <optional>
#include <string>
#include <string_view>

// Operations on the text of paths. None of them looks at a file.

namespace cronlint {

std::string join_path(std::string_view folder, std::string_view name);
/// The folder that holds an absolute path. The root is its own parent.
std::string parent_path(std::string_view path);
/// Makes a path absolute from a folder, without `.` and `..`. Links are left as they are.
std::string resolve_path(std::string_view folder, std::string_view path);
/// The part of `path` below `folder`, if it is there.
std::optional<std::string_view> path_below(std::string_view folder, std::string_view path);
/// How a message names a file: from the current folder, if it is below that.
std::string shown_path(std::string_view current_folder, std::string_view path);

}  // namespace cronlint
