#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <string>

#include "linter/host/account_files.hpp"
#include "linter/tree/file_tree.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

/// This machine, or an image unpacked in a folder, which no link can lead out of. Thread-safe.
class SystemHost final : public Host {
 public:
  using FindUser = std::function<std::optional<Account>(const std::string& name)>;

  /// `root` is an absolute path without links. `find_local_user` is asked only if that is `/`, and
  /// may be unset.
  SystemHost(const FileTree& tree, std::string root, FindUser find_local_user);

  [[nodiscard]] bool knows_users() const override;
  [[nodiscard]] bool knows_owners() const override { return root_stand_in_ == 0; }
  [[nodiscard]] std::optional<Account> find_user(std::string_view name) const override;
  [[nodiscard]] FileStatus status(std::string_view path) const override;
  [[nodiscard]] std::string resolve(std::string_view path) const override;
  [[nodiscard]] std::optional<std::string> read(std::string_view path,
                                                std::size_t most_bytes) const override;

  /// Empty for this machine.
  [[nodiscard]] const std::string& root() const { return root_; }

 private:
  [[nodiscard]] FileStatus look_up(std::string_view path) const;
  [[nodiscard]] std::optional<Account> look_up_user(const std::string& name) const;

  const FileTree& tree_;
  std::string root_;
  /// Unset where the users come from /etc/passwd.
  FindUser find_local_user_;
  /// Whoever unpacked an image without being root owns what root did.
  unsigned root_stand_in_ = 0;
  mutable std::mutex mutex_;
  /// Empty for this machine, and where it cannot be read.
  Accounts image_users_;
  std::string shadow_;
  mutable Accounts users_;
  mutable std::map<std::string, FileStatus, std::less<>> statuses_;
};

}  // namespace cronlint
