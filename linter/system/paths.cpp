#include "linter/system/paths.hpp"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <memory>

#include <dirent.h>
#include <sys/stat.h>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

mode_t mode_of(const std::string& path, bool follows_links) {
  struct stat status {};
  return (follows_links ? stat(path.c_str(), &status) : lstat(path.c_str(), &status)) == 0
             ? status.st_mode
             : 0;
}

}  // namespace

std::string absolute_path(std::string_view path) {
  static const std::string working_folder = real_path(".");
  return resolve_path(working_folder, path);
}

std::string shown_path(std::string_view absolute) {
  return std::string(path_below(absolute_path("."), absolute).value_or(absolute));
}

std::string real_path(const std::string& path) {
  std::string resolved(PATH_MAX, '\0');
  const char* found = realpath(path.c_str(), resolved.data());
  return found == nullptr ? "" : found;
}

std::optional<std::string> checkout_root(std::string folder) {
  for (; !path_exists(join_path(folder, ".git")); folder = parent_path(folder)) {
    if (folder == "/") {
      return std::nullopt;
    }
  }
  return folder;
}

bool path_exists(const std::string& path) {
  return mode_of(path, false) != 0;
}

bool is_link(const std::string& path) {
  return S_ISLNK(mode_of(path, false));
}

bool is_folder(const std::string& path) {
  return S_ISDIR(mode_of(path, true));
}

bool is_regular_file(const std::string& path) {
  return S_ISREG(mode_of(path, true));
}

Result<std::vector<FolderEntry>, int> list_folder(const std::string& path) {
  const auto close = [](DIR* opened) { closedir(opened); };
  const std::unique_ptr<DIR, decltype(close)> folder(opendir(path.c_str()));
  if (!folder) {
    return errno;
  }
  std::vector<FolderEntry> entries;
  for (errno = 0; const dirent* found = readdir(folder.get()); errno = 0) {
    std::string name(static_cast<const char*>(found->d_name));
    if (name != "." && name != "..") {
      const mode_t mode = found->d_type == DT_UNKNOWN ? mode_of(join_path(path, name), false)
                                                      : DTTOIF(mode_t{found->d_type});
      entries.push_back({std::move(name), S_ISDIR(mode), S_ISREG(mode)});
    }
  }
  if (errno != 0) {
    return errno;
  }
  std::ranges::sort(entries, {}, &FolderEntry::name);
  return entries;
}

}  // namespace cronlint
