#pragma once

#include <string>
#include <string_view>

#include "linter/tree/paths.hpp"

// Paths as the user types them, which may be relative to this process's current folder.

namespace cronlint {

/// Without links. Empty if the folder has been deleted.
const std::string& current_folder();
/// Without `.` and `..`, and with links left as they are.
std::string absolute_path(std::string_view path);
/// With all links followed; empty if there is no such file.
std::string real_path(const std::string& path);
/// True also for a link that leads nowhere.
bool path_exists(const std::string& path);

}  // namespace cronlint
