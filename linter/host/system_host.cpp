#include "linter/host/system_host.hpp"

#include <cerrno>

#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "linter/tree/paths.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {

SystemHost::SystemHost(const FileTree& tree, std::string root, FindUser find_local_user)
    : tree_(tree), root_(root == "/" ? "" : std::move(root)) {
  if (root_.empty()) {
    find_local_user_ = std::move(find_local_user);
  } else {
    root_stand_in_ = tree_.status(root_).owner;
  }
  if (!find_local_user_) {
    image_users_ = parse_accounts(SystemHost::read("/etc/passwd", largest_file).value_or(""),
                                  SystemHost::read("/etc/group", largest_file).value_or(""));
  }
  shadow_ = SystemHost::read("/etc/shadow", largest_file).value_or("");
}

bool SystemHost::knows_users() const {
  // macOS keeps its people in a directory service, and only its own accounts in /etc/passwd.
  return find_local_user_ || (!image_users_.empty() && !image_users_.contains("_windowserver"));
}

std::optional<Account> SystemHost::find_user(std::string_view name) const {
  const std::lock_guard lock(mutex_);
  if (const auto known = users_.find(name); known != users_.end()) {
    return known->second;
  }
  auto account = look_up_user(std::string(name));
  if (account) {
    read_expiry(shadow_, name, *account);
  }
  return users_.emplace(name, std::move(account)).first->second;
}

std::optional<Account> SystemHost::look_up_user(const std::string& name) const {
  if (find_local_user_) {
    return find_local_user_(name);
  }
  const auto found = image_users_.find(name);
  return found == image_users_.end() ? std::nullopt : found->second;
}

std::string SystemHost::resolve(std::string_view path) const {
  if (auto resolved = follow_links(tree_, root_, path)) {
    return std::move(*resolved);
  }
  return "";
}

std::optional<std::string> SystemHost::read(std::string_view path, std::size_t most_bytes) const {
  if (look_up(path).type != FileStatus::Type::regular) {
    return std::nullopt;
  }
  return read_start(tree_, root_ + resolve(path), most_bytes);
}

FileStatus SystemHost::status(std::string_view path) const {
  const std::lock_guard lock(mutex_);
  const auto known = statuses_.find(path);
  return (known != statuses_.end() ? known : statuses_.emplace(path, look_up(path)).first)->second;
}

FileStatus SystemHost::look_up(std::string_view path) const {
  // Linux's PATH_MAX. No system takes a longer path.
  constexpr std::size_t longest_path = 4096;
  if (path.size() >= longest_path) {
    return {};
  }
  const auto owner_on_host = [&](unsigned owner) { return owner == root_stand_in_ ? 0 : owner; };
  FileStatus result;
  if (const auto resolved = follow_links(tree_, root_, path)) {
    result = tree_.status(root_ + *resolved);
    result.owner = owner_on_host(result.owner);
  } else if (resolved.error() == EACCES) {
    result.type = FileStatus::Type::hidden;
  }
  // The tree would follow a link out of the image, so only the link's own owner is taken from it.
  if (const std::string folder = resolve(parent_path(path)); !folder.empty()) {
    if (const auto owner = tree_.status(root_ + join_path(folder, base_name(path))).link_owner) {
      result.link_owner = owner_on_host(*owner);
    }
  }
  return result;
}

}  // namespace cronlint
