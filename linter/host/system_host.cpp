#include "linter/host/system_host.hpp"

#include <cerrno>
#include <climits>

#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/text/ascii.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/paths.hpp"
#include "linter/system/platform.hpp"

namespace cronlint {

SystemHost::SystemHost(std::string root) : root_(root == "/" ? "" : std::move(root)) {
  if (struct stat status{}; !root_.empty() && stat(root_.c_str(), &status) == 0) {
    root_stand_in_ = status.st_uid;
    image_users_ = parse_accounts(SystemHost::read("/etc/passwd", largest_file).value_or(""),
                                  SystemHost::read("/etc/group", largest_file).value_or(""));
  }
  shadow_ = SystemHost::read("/etc/shadow", largest_file).value_or("");
}

bool SystemHost::knows_users() const {
  // macOS keeps its people in a directory service, and only its own accounts in /etc/passwd.
  return root_.empty() || (!image_users_.empty() && !image_users_.contains("_windowserver"));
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
  if (!root_.empty()) {
    const auto found = image_users_.find(name);
    return found == image_users_.end() ? std::nullopt : found->second;
  }
  constexpr std::size_t longest_name = 255;
  const passwd* record = name.size() <= longest_name ? getpwnam(name.c_str()) : nullptr;
  if (record == nullptr) {
    return std::nullopt;
  }
  Account account{record->pw_uid, record->pw_dir};
  // This may overwrite the record.
  account.groups = groups_of(name, record->pw_gid);
  return account;
}

std::pair<std::string, int> SystemHost::follow(std::string_view path) const {
  constexpr int most_links = 40;
  std::string resolved = "/";
  std::string rest(path);
  for (int links = 0; !rest.empty();) {
    const std::string part = rest.substr(0, rest.find('/'));
    rest.erase(0, part.size() + 1);
    if (part.empty() || part == "." || part == "..") {
      resolved = part == ".." ? parent_path(resolved) : resolved;
      continue;
    }
    const std::string next = join_path(resolved, part);
    std::string target(PATH_MAX, '\0');
    const ssize_t size = readlink((root_ + next).c_str(), target.data(), target.size());
    if (size < 0 && errno == EINVAL) {
      resolved = next;
    } else if (size < 0 || ++links > most_links) {
      return {"", size < 0 ? errno : ELOOP};
    } else {
      target.resize(static_cast<std::size_t>(size));
      resolved = target.starts_with('/') ? "/" : resolved;
      rest = join_path(target, rest);
    }
  }
  return {resolved, 0};
}

std::string SystemHost::resolve(std::string_view path) const {
  return follow(path).first;
}

std::optional<std::string> SystemHost::read(std::string_view path, std::size_t most_bytes) const {
  return look_up(path).type == FileStatus::Type::regular
             ? read_start(root_ + follow(path).first, most_bytes)
             : std::nullopt;
}

FileStatus SystemHost::status(std::string_view path) const {
  const std::lock_guard lock(mutex_);
  const auto known = statuses_.find(path);
  return (known != statuses_.end() ? known : statuses_.emplace(path, look_up(path)).first)->second;
}

FileStatus SystemHost::look_up(std::string_view path) const {
  using Type = FileStatus::Type;
  if (path.size() >= PATH_MAX) {
    return {};
  }
  const auto owner_of = [&](const struct stat& status) {
    return status.st_uid == root_stand_in_ ? 0 : status.st_uid;
  };
  FileStatus result;
  struct stat status {};
  const std::string folder = follow(parent_path(path)).first;
  if (!folder.empty() &&
      lstat((root_ + join_path(folder, base_name(path))).c_str(), &status) == 0 &&
      S_ISLNK(status.st_mode)) {
    result.link_owner = owner_of(status);
  }
  const auto [resolved, error] = follow(path);
  if (resolved.empty() || stat((root_ + resolved).c_str(), &status) != 0) {
    result.type = error == EACCES ? Type::hidden : Type::missing;
    return result;
  }
  const Type unless_regular = S_ISDIR(status.st_mode) ? Type::folder : Type::other;
  return {S_ISREG(status.st_mode) ? Type::regular : unless_regular,
          status.st_mode & 07777U,
          owner_of(status),
          static_cast<unsigned>(status.st_nlink),
          result.link_owner,
          status.st_gid,
          has_access_list(root_ + resolved)};
}

}  // namespace cronlint
