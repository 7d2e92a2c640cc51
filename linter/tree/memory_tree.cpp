#include "linter/tree/memory_tree.hpp"

#include <algorithm>
#include <cerrno>

#include "linter/tree/paths.hpp"

namespace cronlint {

void MemoryTree::put(const std::string& path, std::string text, unsigned mode) {
  files_[resolve_path("/", path)] = {std::move(text), mode};
}

void MemoryTree::remove(const std::string& path) {
  files_.erase(resolve_path("/", path));
}

FileStatus MemoryTree::status(const std::string& path) const {
  if (path.empty()) {
    return {};
  }
  const std::string shortest = resolve_path("/", path);
  if (const auto file = files_.find(shortest); file != files_.end()) {
    return {.type = FileStatus::Type::regular, .mode = file->second.mode};
  }
  const std::string prefix = join_path(shortest, "");
  const auto next = files_.lower_bound(prefix);
  const bool holds_files = next != files_.end() && next->first.starts_with(prefix);
  if (holds_files || shortest == "/") {
    return {.type = FileStatus::Type::folder, .mode = 0755};
  }
  return {};
}

Result<std::vector<FolderEntry>, int> MemoryTree::list(const std::string& folder) const {
  const FileStatus::Type type = status(folder).type;
  if (type != FileStatus::Type::folder) {
    return type == FileStatus::Type::missing ? ENOENT : ENOTDIR;
  }
  const std::string prefix = join_path(resolve_path("/", folder), "");
  std::vector<FolderEntry> entries;
  for (auto file = files_.lower_bound(prefix);
       file != files_.end() && file->first.starts_with(prefix); ++file) {
    const std::string_view below = std::string_view(file->first).substr(prefix.size());
    const std::string_view name = below.substr(0, below.find('/'));
    const bool is_in_subfolder = name.size() < below.size();
    if (entries.empty() || entries.back().name != name) {
      entries.push_back({std::string(name), is_in_subfolder, !is_in_subfolder});
    }
  }
  // As paths, "a.txt" comes before "a/b". As names, "a" comes before "a.txt".
  std::ranges::sort(entries, {}, &FolderEntry::name);
  return entries;
}

Result<std::string, int> MemoryTree::read(const std::string& path, std::size_t most_bytes) const {
  if (const auto file = files_.find(resolve_path("/", path)); file != files_.end()) {
    return file->second.text.substr(0, most_bytes);
  }
  return status(path).type == FileStatus::Type::folder ? EISDIR : ENOENT;
}

Result<std::string, int> MemoryTree::link_target(const std::string& path) const {
  return status(path).type == FileStatus::Type::missing ? ENOENT : EINVAL;
}

}  // namespace cronlint
