#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/text/word_list.hpp"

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

struct FileStatus {
  /// `hidden`: cronlint is not allowed to look.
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
};

/// `periodic` is /etc/cron.daily and its siblings, which hold programs, not crontabs.
enum class Place : std::uint8_t { system_crontab, cron_d, spool, periodic };

struct Installation {
  const Host* host = nullptr;
  Place place = Place::cron_d;
  std::string path;
};

/// Where a file that is not installed yet will be.
struct Destination {
  Place place = Place::cron_d;
  std::string path;
  /// It is given to `crontab` as well.
  bool is_also_a_users = false;
  /// Or only may be, by a script that was not seen.
  bool is_only_suspected = false;
  /// `crontab` puts it there, wherever the spool really is.
  bool is_through_crontab = false;
  /// What the image has only in /usr/local/bin.
  WordList local_programs;
};

}  // namespace cronlint
