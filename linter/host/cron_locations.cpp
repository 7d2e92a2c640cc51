#include "linter/host/cron_locations.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"

namespace cronlint {

std::optional<Place> place_of(std::string_view path) {
  if (path == system_crontab) {
    return Place::system_crontab;
  }
  const auto* folder =
      std::ranges::find(cron_folders, path.substr(0, path.rfind('/')), &CronFolder::path);
  return folder == cron_folders.end() ? std::nullopt : std::optional{folder->place};
}

std::string_view detect_daemon(const Host& host) {
  const auto has = [&](std::string_view path) { return !host.resolve(path).empty(); };
  // SUSE installs cronie under the name "cron". Only cronie comes with cronnext.
  if (has("/usr/sbin/cron")) {
    return has("/usr/bin/cronnext") || has("/usr/bin/zypper") ? "cronie" : "debian";
  }
  for (const std::string_view path :
       {"/usr/sbin/crond", "/sbin/crond", "/usr/bin/crond", "/bin/crond"}) {
    const FileStatus status = host.status(path);
    // The BusyBox image makes its programs hard links.
    if (base_name(host.resolve(path)) == "busybox" ||
        (status.hard_links > 1 && has("/bin/busybox"))) {
      return "busybox";
    }
    if (status.type == FileStatus::Type::regular) {
      return "cronie";
    }
  }
  return has("/bin/busybox") && has("/etc/crontabs") ? "busybox" : "generic";
}

}  // namespace cronlint
