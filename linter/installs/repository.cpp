#include "linter/installs/repository.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "linter/installs/choosing.hpp"
#include "linter/installs/signs.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

template <typename Map, typename Take>
void for_each_at(const Map& map, std::string_view key, Take take) {
  const auto [first, last] = map.equal_range(key);
  std::for_each(first, last, [&](const auto& entry) { take(*entry.second); });
}

}  // namespace

Repository::Repository(const FileTree& tree, const std::string& current_folder,
                       std::optional<RepositoryFile> replacement)
    : current_folder_(current_folder),
      checkout_(tree, std::move(replacement)),
      names_(current_folder),
      neighbourhoods_(tree, current_folder) {}

std::shared_ptr<Repository> Repository::with_file(RepositoryFile replacement) const {
  return std::make_shared<Repository>(checkout_.tree(), current_folder_, std::move(replacement));
}

bool Repository::adopt(const std::string& path, std::string_view text) {
  const std::lock_guard lock(mutex_);
  return checkout_.adopt(path, text) != nullptr;
}

void Repository::note_folder(const std::string& folder, const std::vector<FolderEntry>& entries) {
  const std::lock_guard lock(mutex_);
  neighbourhoods_.note_folder(folder, entries);
}

std::string Repository::top_of(const std::string& folder) {
  const std::lock_guard lock(mutex_);
  return neighbourhoods_.of(folder).top;
}

const Installer* Repository::installer_at(const std::string& path, FileType type,
                                          const std::string& top) {
  const auto [known, is_new] = installers_.try_emplace(path);
  if (!is_new) {
    return known->second.get();
  }
  if (type == FileType::maybe_script) {
    constexpr std::size_t longest_first_line = 128;
    const auto start = checkout_.tree().read(path, longest_first_line);
    type = type_by_content(type, start ? *start : "");
  }
  const InstallerType* installer_type = installer_type_of(type);
  if (installer_type == nullptr) {
    return nullptr;
  }
  const RepositoryFile* file =
      installer_type->builds_images ? checkout_.read(path) : checkout_.read_if_about_cron(path);
  if (file != nullptr) {
    known->second = std::make_unique<Installer>(
        follow_installer(*file, *installer_type, checkout_, top, names_));
  }
  return known->second.get();
}

const Repository::Index& Repository::index_of(const Neighbourhood& place,
                                              const std::vector<std::string>& paths) {
  const auto [known, is_new] = indexes_.try_emplace(&paths);
  Index& index = known->second;
  if (!is_new) {
    return index;
  }
  // Many images hold one folder, and those that agree add nothing to each other.
  std::set<std::tuple<std::string_view, std::string_view, bool>> held;
  for (const std::string& path : paths) {
    const Installer* installer = installer_at(path, type_by_name(path), place.top);
    if (installer == nullptr) {
      continue;
    }
    for (const PlacedPath& each : installer->copied) {
      const Placement& placement = each.placement;
      if (placement.is_installed() ||
          held.emplace(each.path, placement.dialect, placement.edits.changes_lines()).second) {
        index.copied.emplace(each.path, &each);
      }
    }
    for (const WrittenCrontab& each : installer->written) {
      if (each.file != nullptr) {
        index.written.emplace(each.file->path, &each);
      }
    }
    for (const std::string& input : installer->inputs) {
      index.by_input.emplace(input, installer);
    }
    index.edited_files.insert(installer->edited_files.begin(), installer->edited_files.end());
    index.guards.insert(installer->guards.begin(), installer->guards.end());
  }
  return index;
}

std::vector<const Repository::Index*> Repository::indexes_for(const std::string& path,
                                                              Installers wanted) {
  std::vector<const Index*> indexes;
  for (const Neighbourhood* place = &neighbourhoods_.of(parent_path(path)); place != nullptr;
       place = place->above) {
    if (!place->image_files.empty()) {
      indexes.push_back(&index_of(*place, place->image_files));
    }
    if (wanted == Installers::all && !place->scripts.empty()) {
      indexes.push_back(&index_of(*place, place->scripts));
    }
  }
  return indexes;
}

std::vector<const Placement*> Repository::candidates_for(const std::string& path,
                                                         Installers wanted) {
  std::vector<const Placement*> candidates;
  for (const Index* index : indexes_for(path, wanted)) {
    // An image may hold the file itself, or a folder above it.
    for (std::size_t end = path.size(); end > 0; end = path.rfind('/', end - 1)) {
      for_each_at(index->copied, std::string_view(path).substr(0, end),
                  [&](const PlacedPath& each) {
                    if (!each.excludes || !each.excludes(path)) {
                      candidates.push_back(&each.placement);
                    }
                  });
    }
  }
  return candidates;
}

Hint Repository::hint_from(Installers wanted, const std::string& path) {
  const std::lock_guard lock(mutex_);
  Hint hint = Hint::none;
  for (const Index* index : indexes_for(path, wanted)) {
    for_each_at(index->copied, path, [&](const PlacedPath& each) {
      // A folder that is copied whole may bring along logs and notes, which the daemon skips.
      const bool is_skipped = each.placement.reach == Placement::Reach::name_is_skipped;
      if (each.placement.is_installed()) {
        hint = std::max(hint, is_skipped ? Hint::faint : Hint::strong);
      }
    });
  }
  return hint;
}

std::optional<Placement> Repository::place(const std::string& path) {
  const std::lock_guard lock(mutex_);
  std::vector<const Placement*> candidates = candidates_for(path, Installers::images);
  if (std::ranges::none_of(candidates, &Placement::is_installed)) {
    // A script that tells no daemon may well be one that the image runs in some unseen way.
    std::vector<const Placement*> with_scripts = candidates_for(path, Installers::all);
    const bool is_held = !candidates.empty();
    std::erase_if(with_scripts, [&](const Placement* each) {
      return is_held && each->is_installed() && each->dialect.empty();
    });
    candidates = std::move(with_scripts);
  }
  std::optional<Placement> chosen = choose_placement(std::move(candidates), sign_in_path(path));
  if (chosen && chosen->basis == Placement::Basis::held_by_image) {
    // What cron gets is then some other text, by a way that was lost.
    chosen->edits.add({.is_rewritten = is_edited_by(Installers::images, path)});
  }
  return chosen;
}

WrittenJobs Repository::written_jobs(const std::string& path, FileType type) {
  const std::lock_guard lock(mutex_);
  const Installer* own = installer_at(path, type, neighbourhoods_.of(parent_path(path)).top);
  if (own != nullptr && !own->excess.empty()) {
    told_excesses_.insert(path);
    return {.excess = own->excess};
  }
  std::vector<const WrittenCrontab*> candidates;
  for (const Index* index : indexes_for(path, Installers::images)) {
    for_each_at(index->written, path,
                [&](const WrittenCrontab& each) { candidates.push_back(&each); });
  }
  for (std::size_t index = 0; own != nullptr && index < own->written.size(); ++index) {
    if (const WrittenCrontab& each = own->written[index];
        each.file != nullptr && each.file->path == path) {
      candidates.push_back(&each);
    }
  }
  WrittenJobs jobs{choose_written_crontabs(std::move(candidates))};
  // A script that an image holds is for that image's daemon, however it is started.
  const auto holder = choose_placement(candidates_for(path, Installers::images), std::nullopt);
  for (WrittenCrontab& each : jobs.crontabs) {
    Placement& placement = each.placement;
    const Dialect* dialect = holder ? find_dialect(holder->dialect) : nullptr;
    const bool fits =
        dialect != nullptr && (dialect->file.user_column || placement.kind == Kind::user);
    if (fits && placement.basis == Placement::Basis::installed_by_script &&
        placement.dialect.empty()) {
      placement.dialect = holder->dialect;
      placement.reason = holder->reason;
    }
  }
  return jobs;
}

bool Repository::is_edited(const std::string& path) {
  const std::lock_guard lock(mutex_);
  return is_edited_by(Installers::all, path);
}

bool Repository::is_edited_by(Installers wanted, const std::string& path) {
  return std::ranges::any_of(indexes_for(path, wanted), [&](const Index* index) {
    return index->edited_files.contains(path);
  });
}

std::set<std::string> Repository::guards_around(const std::string& path) {
  const std::lock_guard lock(mutex_);
  std::set<std::string> guards;
  for (const Index* index : indexes_for(path, Installers::all)) {
    guards.insert(index->guards.begin(), index->guards.end());
  }
  if (const auto own = installers_.find(path); own != installers_.end() && own->second != nullptr) {
    guards.insert(own->second->guards.begin(), own->second->guards.end());
  }
  return guards;
}

std::set<std::string> Repository::dependents(const std::string& path) {
  const std::lock_guard lock(mutex_);
  const bool may_be_script = installer_type_of(type_by_name(path)) != nullptr;
  std::set<std::string> paths;
  for (const Index* index :
       indexes_for(path, may_be_script ? Installers::all : Installers::images)) {
    for_each_at(index->by_input, path, [&](const Installer& installer) {
      for (const PlacedPath& each : installer.copied) {
        if (each.placement.is_installed()) {
          paths.insert(each.path);
        }
      }
      for (const WrittenCrontab& each : installer.written) {
        if (each.file != nullptr) {
          paths.insert(each.file->path);
        }
      }
    });
  }
  paths.erase(path);
  return paths;
}

std::vector<std::string> Repository::untold_excesses() {
  const std::lock_guard lock(mutex_);
  std::vector<std::string> messages;
  for (const auto& [path, installer] : installers_) {
    if (installer != nullptr && !installer->excess.empty() && !told_excesses_.contains(path)) {
      messages.push_back(fmt::format("{}: the file {}", names_.name(path), installer->excess));
    }
  }
  return messages;
}

}  // namespace cronlint
