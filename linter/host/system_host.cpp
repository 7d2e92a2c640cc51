#include "linter/host/system_host.hpp"

#include <cerrno>
#include <climits>

#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/text/ascii.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/paths.hpp"

namespace cronlint {

SystemHost::SystemHost(std::string root) : root_(root == "/" ? "" : std::move(root)) {
  if (struct stat status{}; !root_.empty() && stat(root_.c_str(), &status) == 0) {
    root_stand_in_ = status.st_uid;
    read_image_users();
  }
}

void SystemHost::read_image_users() {
  const std::string text = read("/etc/passwd", largest_file).value_or("");
  for (const std::string_view line : split(text, '\n')) {
    if (const auto fields = split(line, ':');
        fields.size() >= 3 && consists_of(fields[2], is_digit)) {
      users_.emplace(fields[0], Account{static_cast<unsigned>(parse_digits(fields[2])),
                                        std::string(fields.size() > 5 ? fields[5] : "")});
    }
  }
}

bool SystemHost::knows_users() const {
  return root_.empty() || !users_.empty();
}

std::optional<Account> SystemHost::find_user(std::string_view name) const {
  const std::lock_guard lock(mutex_);
  if (const auto known = users_.find(name); known != users_.end() || !root_.empty()) {
    return known == users_.end() ? std::nullopt : known->second;
  }
  const std::string key(name);
  const passwd* record = key.size() < LOGIN_NAME_MAX ? getpwnam(key.c_str()) : nullptr;
  return users_[key] = record == nullptr ? std::nullopt
                                         : std::optional{Account{record->pw_uid, record->pw_dir}};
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
  return status(path).type == FileStatus::Type::regular
             ? read_start(root_ + resolve(path), most_bytes)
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
  return {S_ISREG(status.st_mode) ? Type::regular : unless_regular, status.st_mode & 07777U,
          owner_of(status), static_cast<unsigned>(status.st_nlink), result.link_owner};
}

}  // namespace cronlint
