#include "linter/system/users.hpp"

#include <pwd.h>

#include "linter/system/platform.hpp"

namespace cronlint {

std::optional<Account> find_local_user(const std::string& name) {
  constexpr std::size_t longest_name = 255;
  if (name.size() > longest_name) {
    return std::nullopt;
  }
  const passwd* record = getpwnam(name.c_str());
  if (record == nullptr) {
    return std::nullopt;
  }
  Account account{record->pw_uid, record->pw_dir};
  // This may overwrite the record.
  account.groups = groups_of(name, record->pw_gid);
  return account;
}

}  // namespace cronlint
