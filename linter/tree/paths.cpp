#include "linter/tree/paths.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"

namespace cronlint {

std::string join_path(std::string_view folder, std::string_view name) {
  std::string path(folder);
  path += folder.empty() || folder.ends_with('/') ? "" : "/";
  return path += name;
}

std::string parent_path(std::string_view path) {
  return std::string(path.substr(0, std::max<std::size_t>(path.rfind('/'), 1)));
}

std::string resolve_path(std::string_view folder, std::string_view path) {
  // Most are in their shortest form already.
  if (path.starts_with('/') && !path.ends_with('/') && !contains(path, "/.") &&
      !contains(path, "//")) {
    return std::string(path);
  }
  std::string result(path.starts_with('/') || folder.empty() ? "/" : folder);
  for (const std::string_view part : split(path, '/')) {
    if (part == "..") {
      result = parent_path(result);
    } else if (!part.empty() && part != ".") {
      result = join_path(result, part);
    }
  }
  return result;
}

std::optional<std::string_view> path_below(std::string_view folder, std::string_view path) {
  folder = folder == "/" ? "" : folder;
  if (!path.starts_with(folder) || byte_at(path, folder.size()) != '/') {
    return std::nullopt;
  }
  return path.substr(folder.size() + 1);
}

std::string shown_path(std::string_view current_folder, std::string_view path) {
  return std::string(path_below(current_folder, path).value_or(path));
}

}  // namespace cronlint
