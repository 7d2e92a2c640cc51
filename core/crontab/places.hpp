#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// Where cron keeps its files. All paths are absolute on cron's machine.

namespace cronlint {

enum class Place : std::uint8_t {
  system_crontab,
  cron_d,
  spool,
  /// /etc/cron.daily and its siblings, which hold programs, not crontabs.
  periodic,
  /// Anywhere else. The scheduler is given the path as an argument.
  named_to_daemon,
};

struct CronFolder {
  std::string_view path;
  Place place;
  /// Set if only one daemon has this folder.
  std::string_view dialect;
  /// A file that only the systems have whose daemon reads this folder.
  std::string_view sign;
};

inline constexpr std::string_view system_crontab = "/etc/crontab";
inline constexpr std::string_view usual_spool = "/var/spool/cron/crontabs";
/// cronie keeps users' crontabs here, and other daemons keep their own folders in it.
inline constexpr std::string_view shared_spool = "/var/spool/cron";

inline constexpr auto cron_folders = std::to_array<CronFolder>({
    {"/usr/local/etc/cron.d", Place::cron_d, "", "/bin/freebsd-version"},
    {"/etc/cron.d", Place::cron_d},
    {"/var/cron/tabs", Place::spool},
    {"/usr/lib/cron/tabs", Place::spool},
    {"/var/at/tabs", Place::spool},
    {"/private/var/at/tabs", Place::spool},
    {"/etc/crontabs", Place::spool, "busybox"},
    {usual_spool, Place::spool},
    {"/var/spool/cron/tabs", Place::spool},
    {shared_spool, Place::spool},
    {"/etc/cron.hourly", Place::periodic},
    {"/etc/cron.daily", Place::periodic},
    {"/etc/cron.weekly", Place::periodic},
    {"/etc/cron.monthly", Place::periodic},
    {"/etc/cron.yearly", Place::periodic},
    {"/etc/periodic/15min", Place::periodic},
    {"/etc/periodic/hourly", Place::periodic},
    {"/etc/periodic/daily", Place::periodic},
    {"/etc/periodic/weekly", Place::periodic},
    {"/etc/periodic/monthly", Place::periodic},
});

/// What a file at this path on a machine is to cron.
std::optional<Place> place_of(std::string_view path);

/// The folder of a file, also in a copy of a machine's tree, as in `rootfs/etc/crontabs/root`. Null
/// if it is none of cron's.
const CronFolder* cron_folder_ending(std::string_view path);

/// Empty unless only one daemon reads the file's folder.
std::string_view dialect_of_place(std::string_view path);

/// Stands for the file that `crontab` writes, wherever the spool really is.
std::string spool_file_of(std::string_view user);

}  // namespace cronlint
