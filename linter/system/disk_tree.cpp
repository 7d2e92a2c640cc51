#include "linter/system/disk_tree.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <climits>
#include <memory>

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

#include "linter/system/file_io.hpp"
#include "linter/system/paths.hpp"
#include "linter/system/platform.hpp"

namespace cronlint {
namespace {

/// A path below the current folder goes to the kernel as a relative one. That is quicker, and works
/// for a user who may not enter the folders above. The result points into `path`.
const char* path_for_kernel(const std::string& path) {
  const std::string& current = current_folder();
  if (current.empty()) {
    return path.c_str();
  }
  if (path == current) {
    return ".";
  }
  const auto below = path_below(current, path);
  if (!below || below->empty() || below->starts_with('/')) {
    return path.c_str();
  }
  return below->data();
}

FileStatus::Type type_in_mode(mode_t mode) {
  if (S_ISREG(mode)) {
    return FileStatus::Type::regular;
  }
  return S_ISDIR(mode) ? FileStatus::Type::folder : FileStatus::Type::other;
}

/// Most file systems tell an entry's type in the listing, which spares a call for each file.
mode_t mode_of_entry(const std::string& folder, const std::string& name, const dirent& entry) {
  if (entry.d_type != DT_UNKNOWN) {
    return DTTOIF(mode_t{entry.d_type});
  }
  const std::string path = join_path(folder, name);
  struct stat found {};
  if (lstat(path_for_kernel(path), &found) != 0) {
    return 0;
  }
  return found.st_mode;
}

}  // namespace

FileStatus DiskTree::status(const std::string& path) const {
  const char* const name = path_for_kernel(path);
  FileStatus result;
  struct stat found {};
  bool exists = lstat(name, &found) == 0;
  if (exists && S_ISLNK(found.st_mode)) {
    result.link_owner = found.st_uid;
    exists = stat(name, &found) == 0;
  }
  if (!exists) {
    result.type = errno == EACCES ? FileStatus::Type::hidden : FileStatus::Type::missing;
    return result;
  }
  result.type = type_in_mode(found.st_mode);
  result.mode = found.st_mode & 07777U;
  result.owner = found.st_uid;
  result.group = found.st_gid;
  result.hard_links = static_cast<unsigned>(found.st_nlink);
  result.has_access_list = has_access_list(name);
  return result;
}

Result<std::vector<FolderEntry>, int> DiskTree::list(const std::string& folder) const {
  const auto close = [](DIR* opened) { closedir(opened); };
  const std::unique_ptr<DIR, decltype(close)> listing(opendir(path_for_kernel(folder)));
  if (!listing) {
    return errno;
  }
  std::vector<FolderEntry> entries;
  for (errno = 0; const dirent* found = readdir(listing.get()); errno = 0) {
    std::string name(static_cast<const char*>(found->d_name));
    if (name != "." && name != "..") {
      const mode_t mode = mode_of_entry(folder, name, *found);
      entries.push_back({std::move(name), S_ISDIR(mode), S_ISREG(mode)});
    }
  }
  if (errno != 0) {
    return errno;
  }
  std::ranges::sort(entries, {}, &FolderEntry::name);
  return entries;
}

Result<std::string, int> DiskTree::read(const std::string& path, std::size_t most_bytes) const {
  return read_file(path_for_kernel(path), Waiting::never, most_bytes);
}

Result<std::string, int> DiskTree::link_target(const std::string& path) const {
  std::array<char, PATH_MAX> target{};
  const ssize_t size = readlink(path_for_kernel(path), target.data(), target.size());
  if (size < 0) {
    return errno;
  }
  return std::string(target.data(), static_cast<std::size_t>(size));
}

const FileTree& disk_tree() {
  static const DiskTree tree;
  return tree;
}

}  // namespace cronlint
