// The part of Discovery that finds the files below a folder.

#include <algorithm>

#include "core/crontab/places.hpp"
#include "core/text/ascii.hpp"
#include "linter/discovery/discovery.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {

/// The files go through the walk itself, so that both ways cannot differ.
void Discovery::add_as_walk_would(const std::vector<std::string>& files) {
  const std::string current = request_.absolute(".");
  std::map<std::string, std::map<std::string, std::string>> chosen_by_start;
  for (const std::string& name : files) {
    const std::string absolute = request_.absolute(name);
    const std::string start = path_below(current, absolute) ? current : parent_path(absolute);
    auto& chosen = chosen_by_start[start];
    chosen.emplace(absolute, name);
    for (std::string folder = parent_path(absolute); folder != start;
         folder = parent_path(folder)) {
      chosen.emplace(folder, "");
    }
  }
  for (auto& [start, chosen] : chosen_by_start) {
    begin_walk({start, std::move(chosen)}, start == current ? "" : start);
  }
}

/// A change to a Dockerfile or a script may break a job in a file that has not changed.
void Discovery::add_dependents(const std::vector<std::string>& files) {
  std::set<std::string> dependents;
  for (const std::string& name : files) {
    dependents.merge(repository_->dependents(request_.absolute(name)));
  }
  for (const std::string& name : request_.paths) {
    dependents.erase(request_.absolute(name));
  }
  std::vector<std::string> names;
  names.reserve(dependents.size());
  for (const std::string& path : dependents) {
    names.push_back(shown_path(request_.absolute("."), path));
  }
  const std::size_t first = targets_.size();
  add_as_walk_would(names);
  for (Target& target : std::span(targets_).subspan(first)) {
    target.is_only_dependent = true;
  }
}

void Discovery::begin_walk(const Walk& whole, const std::string& name) {
  walk(whole, name, whole.folder, GitIgnores(tree_, request_.global_git_ignore, whole.folder));
}

void Discovery::walk(const Walk& whole, const std::string& name, const std::string& absolute,
                     const GitIgnores& ignores) {
  const auto entries = tree_.list(request_.in_tree(name.empty() ? "." : name));
  if (!entries) {
    failures_.push_back(
        system_failure(name.empty() ? "." : name, "read the folder", entries.error()));
    return;
  }
  const Config* config = config_in(absolute);
  if (const auto folder = path_on_host(absolute);
      folder && place_of(*folder + "/file") && *folder != shared_spool) {
    const auto earlier = std::ssize(targets_);
    add_cron_folder(name, *folder);
    const auto is_unchosen = [&](const Target& target) {
      return whole.chosen && !whole.chosen->contains(target.absolute);
    };
    targets_.erase(std::remove_if(targets_.begin() + earlier, targets_.end(), is_unchosen),
                   targets_.end());
    return;
  }
  repository_->note_folder(absolute, *entries);
  const auto is_worth_a_look = [&](const FolderEntry& entry, const std::string& path) {
    if (whole.chosen && !whole.chosen->contains(path)) {
      return false;
    }
    if (entry.is_folder) {
      return !is_one_of(entry.name, {".git", ".hg", ".svn"});
    }
    return config != nullptr && (!config->include.empty() || !has_lookalike_name(path) ||
                                 type_by_name(path) != FileType::other);
  };
  for (const FolderEntry& entry : *entries) {
    std::string path = join_path(absolute, entry.name);
    if (!is_worth_a_look(entry, path)) {
      continue;
    }
    std::string entry_name = join_path(name, entry.name);
    // Links to folders are not followed, so there are no loops.
    if (ignores.ignores(path, entry.is_folder) ||
        (config != nullptr && is_excluded(*config, path, entry.is_folder))) {
      request_.log.detail("passing over {}", entry_name);
    } else if (entry.is_folder) {
      walk(whole, entry_name, path, GitIgnores(ignores, path));
    } else {
      add_walked_file(
          whole, {.name = std::move(entry_name), .absolute = std::move(path), .config = config},
          entry);
    }
  }
}

void Discovery::add_walked_file(const Walk& whole, Target target, const FolderEntry& entry) {
  if (whole.chosen) {
    target.name = whole.chosen->at(target.absolute);
  }
  if (root_ == "/" && target.absolute == system_crontab) {
    add_installed(std::move(target.name), target.absolute, Place::system_crontab);
    return;
  }
  if (!entry.is_regular) {
    const std::string path = request_.in_tree(target.name);
    if (!is_regular_file(tree_, path)) {
      return;  // Pipes and devices are never opened.
    }
    target.link_destination = real_path(tree_, path);
    target.lies_outside_given_folder =
        !path_below(real_path(tree_, whole.folder), target.link_destination);
  }
  target.walked_size = path_below(whole.folder, target.absolute)->size();
  add_candidate(std::move(target));
}

}  // namespace cronlint
