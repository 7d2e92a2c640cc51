#include "linter/host/cron_locations.hpp"

#include <algorithm>

namespace cronlint {

std::optional<Place> place_of(std::string_view path) {
  if (path == system_crontab) {
    return Place::system_crontab;
  }
  const auto* folder =
      std::ranges::find(cron_folders, path.substr(0, path.rfind('/')), &CronFolder::path);
  return folder == cron_folders.end() ? std::nullopt : std::optional{folder->place};
}

}  // namespace cronlint
