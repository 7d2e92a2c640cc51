#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/crontab/places.hpp"
#include "core/shell/shells.hpp"

namespace cronlint {

struct Account {
  unsigned id = 0;
  std::string home;
  /// Its own, and those that it is a member of.
  std::vector<unsigned> groups;
  /// The first days since 1970 on which the account, and its password, are out of date. Unset for
  /// never, and where the shadow file cannot be read.
  std::optional<int> expires;
  std::optional<int> password_expires;
};

/// For an owner who is not root, and of whom only the name is known.
inline constexpr unsigned unknown_user_id = ~0U;

struct FileStatus {
  /// `hidden`: cronlint is not allowed to look, or nothing tells what is there.
  enum class Type : std::uint8_t { missing, hidden, regular, folder, other };

  /// These describe what a symbolic link leads to.
  Type type = Type::missing;
  unsigned mode = 0;
  unsigned owner = 0;
  unsigned hard_links = 1;
  /// Set if the path is a symbolic link.
  std::optional<unsigned> link_owner;
  unsigned group = 0;
  /// The mode may then not tell all.
  bool has_access_list = false;
  /// Set with `unknown_user_id`.
  std::string owner_name;
};

/// The machine or image that a crontab is installed on. Paths are absolute within it.
class Host {
 public:
  virtual ~Host() = default;

  /// False for an image without a user database.
  [[nodiscard]] virtual bool knows_users() const = 0;
  /// False for an image that was unpacked without its owners.
  [[nodiscard]] virtual bool knows_owners() const = 0;
  [[nodiscard]] virtual std::optional<Account> find_user(std::string_view name) const = 0;
  [[nodiscard]] virtual FileStatus status(std::string_view path) const = 0;
  /// The path with all links followed; empty if it leads nowhere.
  [[nodiscard]] virtual std::string resolve(std::string_view path) const = 0;
  /// The start of a regular file; nothing if it cannot be read.
  [[nodiscard]] virtual std::optional<std::string> read(std::string_view path,
                                                        std::size_t most_bytes) const = 0;
  /// The shell that runs jobs, for a machine whose links cannot tell. Null if it is not known.
  [[nodiscard]] virtual const shell::Shell* job_shell() const { return nullptr; }
  /// For a machine whose folders cannot be searched: the one folder that is known to have a
  /// program. Empty if it is not known.
  [[nodiscard]] virtual std::string_view only_folder_of(std::string_view /*program*/) const {
    return {};
  }
};

/// Where a crontab is, or will be.
struct Installation {
  /// Null where nothing is known of the machine.
  const Host* host = nullptr;
  Place place = Place::cron_d;
  /// It has an `opaque_byte` where a script fills something in.
  std::string path;
  /// It is given to `crontab` as well.
  bool is_also_a_users = false;
  /// Or only may be, by a script that was not seen.
  bool is_only_suspected = false;
  /// `crontab` puts it there, wherever the spool really is.
  bool is_through_crontab = false;
};

}  // namespace cronlint
