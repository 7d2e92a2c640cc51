#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/crontab/entry.hpp"
#include "core/schedule/timetable.hpp"

namespace cronlint::test {

inline constexpr std::array<std::string_view, 7> modelled_daemons{
    "debian", "cronie", "busybox", "supercronic", "freebsd", "openbsd", "macos"};

using LoadedVariables = std::map<std::string, std::string>;

struct LoadedJob {
  /// Before `%` is handled.
  std::string command;
  std::string user;
  /// Words that the daemon keeps for itself, such as `-n` or `@300`.
  std::string options;
  /// Empty for `@reboot` and for an interval.
  std::optional<Timetable> times;
  bool is_read_as_written = true;
  /// cronie and macOS load a job for any user, but run it only for one that exists.
  bool has_account = true;
  LoadedVariables variables;
};

/// Whether some host could have a user or a group of this name, as of `www-data`, `a@b` or `a$`.
bool may_be_account_name(std::string_view name);

/// Who exists on the daemon's host. By default it is everyone who could.
struct HostAccounts {
  std::function<bool(std::string_view)> has_user = may_be_account_name;
  std::function<bool(std::string_view)> has_group = may_be_account_name;
};

/// What one of `modelled_daemons` loads from a file; nothing if it refuses the file. BusyBox and
/// supercronic have no user column, and ignore `kind`.
///
/// It goes through the bytes as the daemon does, and shares only the reading of fields with
/// cronlint, which goes by what the author meant. So it can judge cronlint's fixes.
std::optional<std::vector<LoadedJob>> load_crontab(std::string_view bytes, std::string_view daemon,
                                                   Kind kind, const HostAccounts& accounts = {});

}  // namespace cronlint::test
