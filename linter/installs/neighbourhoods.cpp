#include "linter/installs/neighbourhoods.hpp"

#include <algorithm>

#include "linter/installs/installers.hpp"
#include "linter/tree/paths.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {
namespace {

/// The installers in these mostly work on the folder above.
constexpr WordList installer_folders =
    "docker .docker dockerfiles compose containers deploy deployment scripts script bin install "
    "setup packaging rpm debian ops infra";
/// As in docker/cron/Dockerfile.
constexpr int deepest_installer_folder = 2;

}  // namespace

void Neighbourhoods::note_folder(const std::string& folder,
                                 const std::vector<FolderEntry>& entries) {
  const auto parent = by_folder_.find(parent_path(folder));
  const bool is_top = std::ranges::count(entries, ".git", &FolderEntry::name) > 0;
  const bool continues_parent = !is_top && parent != by_folder_.end() && folder != current_folder_;
  find(folder, &entries, continues_parent ? &parent->second.top : nullptr);
}

std::string Neighbourhoods::find_top(const std::string& folder) const {
  if (auto root = checkout_root(tree_, folder)) {
    return *root;
  }
  if (folder == current_folder_ || path_below(current_folder_, folder)) {
    return current_folder_;
  }
  // The root of a machine is no repository.
  std::string top = folder;
  for (int level = 0; level < 2 && parent_path(top) != "/"; ++level) {
    top = parent_path(top);
  }
  return top;
}

const Neighbourhood& Neighbourhoods::find(const std::string& folder,
                                          const std::vector<FolderEntry>* entries,
                                          const std::string* top) {
  if (const auto known = by_folder_.find(folder); known != by_folder_.end()) {
    return known->second;
  }
  Neighbourhood place{top != nullptr ? *top : find_top(folder)};
  if (folder != place.top) {
    place.above = &find(parent_path(folder), nullptr, &place.top);
  }
  if (entries != nullptr) {
    add_installers(folder, *entries, 0, place);
  } else if (const auto listed = tree_.list(folder)) {
    add_installers(folder, *listed, 0, place);
  }
  return by_folder_.emplace(folder, std::move(place)).first->second;
}

void Neighbourhoods::add_installers(const std::string& folder,
                                    const std::vector<FolderEntry>& entries, int depth,
                                    Neighbourhood& place) const {
  for (const FolderEntry& entry : entries) {
    if (!entry.is_folder) {
      if (const InstallerType* type = installer_type_of(type_by_name(entry.name))) {
        (type->builds_images ? place.image_files : place.scripts)
            .push_back(join_path(folder, entry.name));
      }
      continue;
    }
    const bool may_hold_installers =
        depth == 0 ? installer_folders.has(entry.name) : depth < deepest_installer_folder;
    if (!may_hold_installers) {
      continue;
    }
    if (const auto inner = tree_.list(join_path(folder, entry.name))) {
      add_installers(join_path(folder, entry.name), *inner, depth + 1, place);
    }
  }
}

}  // namespace cronlint
