#include "linter/system/paths.hpp"

#include <climits>
#include <cstdlib>

#include <sys/stat.h>

namespace cronlint {

const std::string& current_folder() {
  static const std::string folder = real_path(".");
  return folder;
}

std::string absolute_path(std::string_view path) {
  return resolve_path(current_folder(), path);
}

std::string real_path(const std::string& path) {
  std::string resolved(PATH_MAX, '\0');
  const char* found = realpath(path.c_str(), resolved.data());
  return found == nullptr ? "" : found;
}

bool path_exists(const std::string& path) {
  struct stat status {};
  return lstat(path.c_str(), &status) == 0;
}

}  // namespace cronlint
