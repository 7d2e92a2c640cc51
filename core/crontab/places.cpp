#include "core/crontab/places.hpp"

#include <algorithm>

namespace cronlint {
namespace {

std::string_view folder_of_file(std::string_view path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string_view::npos ? "" : path.substr(0, slash);
}

const CronFolder* cron_folder_of(std::string_view path) {
  const auto* folder = std::ranges::find(cron_folders, folder_of_file(path), &CronFolder::path);
  return folder == cron_folders.end() ? nullptr : folder;
}

}  // namespace

std::optional<Place> place_of(std::string_view path) {
  if (path == system_crontab) {
    return Place::system_crontab;
  }
  const CronFolder* folder = cron_folder_of(path);
  return folder == nullptr ? std::nullopt : std::optional{folder->place};
}

const CronFolder* cron_folder_ending(std::string_view path) {
  const std::string_view own = folder_of_file(path);
  const auto* folder = std::ranges::find_if(cron_folders, [&](const CronFolder& each) {
    return own.ends_with(each.path) || own == each.path.substr(1);
  });
  return folder == cron_folders.end() ? nullptr : folder;
}

std::string_view dialect_of_place(std::string_view path) {
  const CronFolder* folder = cron_folder_of(path);
  return folder == nullptr ? "" : folder->dialect;
}

std::string spool_file_of(std::string_view user) {
  return std::string(usual_spool) + "/" + std::string(user);
}

}  // namespace cronlint
