#include "linter/tree/overlay_tree.hpp"

#include <algorithm>
#include <cerrno>
#include <iterator>

namespace cronlint {

FileStatus OverlayTree::status(const std::string& path) const {
  FileStatus in_base = base_.status(path);
  if (in_base.type != FileStatus::Type::missing) {
    return in_base;
  }
  FileStatus added = texts_.status(path);
  added.link_owner = in_base.link_owner;
  return added;
}

Result<std::vector<FolderEntry>, int> OverlayTree::list(const std::string& folder) const {
  auto in_base = base_.list(folder);
  auto added = texts_.list(folder);
  if (!added) {
    return in_base;
  }
  if (!in_base && in_base.error() == ENOENT) {
    return added;
  }
  if (!in_base) {
    return in_base;
  }
  std::vector<FolderEntry> entries;
  std::ranges::set_union(*in_base, *added, std::back_inserter(entries), {}, &FolderEntry::name,
                         &FolderEntry::name);
  return entries;
}

Result<std::string, int> OverlayTree::read(const std::string& path, std::size_t most_bytes) const {
  if (auto text = texts_.read(path, most_bytes)) {
    return text;
  }
  return base_.read(path, most_bytes);
}

Result<std::string, int> OverlayTree::link_target(const std::string& path) const {
  auto target = base_.link_target(path);
  if (!target && target.error() == ENOENT) {
    return texts_.link_target(path);
  }
  return target;
}

}  // namespace cronlint
