#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "rules/machine/host.hpp"

namespace cronlint {

struct CronFolder {
  std::string_view path;
  Place place;
  /// A file that only the systems have whose daemon reads this folder.
  std::string_view sign;
};

inline constexpr std::string_view system_crontab = "/etc/crontab";

inline constexpr auto cron_folders = std::to_array<CronFolder>({
    {"/etc/cron.d", Place::cron_d},
    {"/usr/local/etc/cron.d", Place::cron_d, "/bin/freebsd-version"},
    {"/var/cron/tabs", Place::spool},
    {"/usr/lib/cron/tabs", Place::spool},
    {"/var/at/tabs", Place::spool},
    {"/private/var/at/tabs", Place::spool},
    {"/etc/crontabs", Place::spool},
    {"/var/spool/cron/crontabs", Place::spool},
    {"/var/spool/cron/tabs", Place::spool},
    {"/var/spool/cron", Place::spool},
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

/// What a file at this path on a host is to cron.
std::optional<Place> place_of(std::string_view path);

}  // namespace cronlint
