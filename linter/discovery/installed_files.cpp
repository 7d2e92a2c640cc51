// The part of Discovery that finds what is installed on a machine or in an image.

#include <cerrno>
#include <set>

#include "core/crontab/places.hpp"
#include "core/text/ascii.hpp"
#include "linter/discovery/discovery.hpp"
#include "linter/host/installed_daemon.hpp"
#include "linter/tree/paths.hpp"
#include "rules/machine/file_names.hpp"

namespace cronlint {

void Discovery::add_host() {
  const std::string given = request_.root.value_or("/");
  const auto shown = [&](std::string_view path) { return join_path(given, path.substr(1)); };
  if (const FileStatus status = host().status(system_crontab);
      status.type != FileStatus::Type::missing || status.link_owner) {
    add_installed(shown(system_crontab), std::string(system_crontab), Place::system_crontab);
  }
  // Alpine and macOS link one spool folder to another.
  std::set<std::string> seen;
  for (const CronFolder& folder : cron_folders) {
    if (!folder.sign.empty() && host().resolve(folder.sign).empty()) {
      continue;
    }
    const FileStatus::Type type = host().status(folder.path).type;
    if (type == FileStatus::Type::hidden) {
      failures_.push_back(system_failure(shown(folder.path), "read the folder", EACCES));
    } else if (type == FileStatus::Type::folder &&
               seen.insert(host().resolve(folder.path)).second) {
      add_cron_folder(shown(folder.path), std::string(folder.path));
    }
  }
}

void Discovery::add_cron_folder(const std::string& name, const std::string& folder) {
  const auto entries = tree_.list(host().root() + host().resolve(folder));
  if (!entries) {
    failures_.push_back(system_failure(name, "read the folder", entries.error()));
    return;
  }
  for (const FolderEntry& entry : *entries) {
    const std::string path = join_path(folder, entry.name);
    const Place place = place_of(path).value_or(Place::cron_d);
    const bool is_bookkeeping =
        place == Place::spool &&
        (entry.name == "cron.update" || entry.name.starts_with('.') || entry.name.starts_with('#'));
    if (!is_bookkeeping && host().status(path).type != FileStatus::Type::folder) {
      add_installed(join_path(name, entry.name), path, place);
    }
  }
}

void Discovery::add_installed(std::string name, const std::string& path, Place place) {
  const FileStatus::Type type = host().status(path).type;
  const bool is_parked =
      place == Place::cron_d && is_parked_name(base_name(path)) &&
      !loads_name(find_dialect(request_.dialect.value_or(std::string(daemon_)))->host.names,
                  base_name(path));
  const bool is_read = place != Place::periodic && !is_parked && type == FileStatus::Type::regular;
  if (type == FileStatus::Type::hidden) {
    failures_.push_back(system_failure(name, "read", EACCES));
    return;
  }
  add({std::move(name), host().root() + path, is_read ? host().root() + host().resolve(path) : "",
       is_read ? Target::Origin::named : Target::Origin::unread, nullptr,
       &installations_.emplace_back(Installation{&host(), place, path})});
}

std::optional<std::string> Discovery::path_on_host(const std::string& real) const {
  const auto below = path_below(root_, real);
  return below ? std::optional{join_path("/", *below)} : std::nullopt;
}

const SystemHost& Discovery::host() {
  if (!host_) {
    daemon_ = detect_daemon(host_.emplace(tree_, root_, request_.find_user));
    request_.log.info("installed daemon: {}", daemon_);
  }
  return *host_;
}

}  // namespace cronlint
