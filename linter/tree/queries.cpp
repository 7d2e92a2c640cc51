#include "linter/tree/queries.hpp"

#include <cerrno>

#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

bool leads_to_file(const FileStatus& status) {
  return status.type != FileStatus::Type::missing && status.type != FileStatus::Type::hidden;
}

}  // namespace

bool path_exists(const FileTree& tree, const std::string& path) {
  const FileStatus status = tree.status(path);
  return leads_to_file(status) || status.link_owner.has_value();
}

bool is_link(const FileTree& tree, const std::string& path) {
  return static_cast<bool>(tree.link_target(path));
}

bool is_folder(const FileTree& tree, const std::string& path) {
  return tree.status(path).type == FileStatus::Type::folder;
}

bool is_regular_file(const FileTree& tree, const std::string& path) {
  return tree.status(path).type == FileStatus::Type::regular;
}

std::optional<std::string> read_start(const FileTree& tree, const std::string& path,
                                      std::size_t most_bytes) {
  if (auto bytes = tree.read(path, most_bytes)) {
    return std::move(*bytes);
  }
  return std::nullopt;
}

Result<std::string, int> follow_links(const FileTree& tree, const std::string& root,
                                      std::string_view path) {
  constexpr int most_links = 40;
  std::string resolved = "/";
  std::string rest(path);
  for (int links = 0; !rest.empty();) {
    const std::string part = rest.substr(0, rest.find('/'));
    rest.erase(0, part.size() + 1);
    if (part.empty() || part == ".") {
      continue;
    }
    if (part == "..") {
      resolved = parent_path(resolved);
      continue;
    }
    const std::string next = join_path(resolved, part);
    const auto target = tree.link_target(root + next);
    const bool is_no_link = !target && target.error() == EINVAL;
    if (is_no_link) {
      resolved = next;
      continue;
    }
    if (!target) {
      return target.error();
    }
    if (++links > most_links) {
      return ELOOP;
    }
    if (target->starts_with('/')) {
      resolved = "/";
    }
    rest = join_path(*target, rest);
  }
  return resolved;
}

std::string real_path(const FileTree& tree, const std::string& path) {
  // Following links alone would take "file/.." for a folder.
  if (!leads_to_file(tree.status(path))) {
    return "";
  }
  if (auto real = follow_links(tree, "", path)) {
    return std::move(*real);
  }
  return "";
}

std::optional<std::string> checkout_root(const FileTree& tree, std::string folder) {
  for (; !path_exists(tree, join_path(folder, ".git")); folder = parent_path(folder)) {
    if (folder == "/") {
      return std::nullopt;
    }
  }
  return folder;
}

}  // namespace cronlint
