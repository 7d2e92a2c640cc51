#include "linter/machine/machine_files.hpp"

#include <algorithm>
#include <set>

#include <fnmatch.h>

#include "core/crontab/placeholders.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

std::string path_within(const CopiedFolder& folder, std::string_view rest) {
  return rest.empty() ? folder.path : join_path(folder.path, rest);
}

bool is_left_out(const CopiedFolder& folder, const std::string& path) {
  return has_placeholder(path) || (folder.excludes && folder.excludes(path));
}

/// Git stores only the executable bit. A file system without modes makes all files writable by all.
std::optional<unsigned> mode_in_checkout(const FileStatus& status) {
  if ((status.mode & 0113U) == 0113U) {
    return std::nullopt;
  }
  return (status.mode & 0100U) != 0 ? 0755U : 0644U;
}

}  // namespace

std::vector<MachineFiles::ChangeAbove> MachineFiles::history(std::string_view path) const {
  std::vector<ChangeAbove> found;
  const auto add_changes_of = [&](std::string_view changed, std::string_view rest) {
    if (const auto changes = changes_.find(changed); changes != changes_.end()) {
      for (const Change& change : changes->second) {
        found.push_back({&change, rest});
      }
    }
  };
  add_changes_of(path, {});
  for (std::size_t slash = path.find('/'); slash != std::string_view::npos && path != "/";
       slash = path.find('/', slash + 1)) {
    add_changes_of(path.substr(0, std::max<std::size_t>(slash, 1)), path.substr(slash + 1));
  }
  std::ranges::sort(found, std::greater{}, [](ChangeAbove each) { return each.change->time; });
  const auto is_removal = [](ChangeAbove each) {
    return std::holds_alternative<Removal>(each.change->what);
  };
  found.erase(std::ranges::find_if(found, is_removal), found.end());
  return found;
}

std::optional<MachineFile> MachineFiles::find_in(const CopiedFolder& folder,
                                                 std::string_view rest) const {
  const std::string path = path_within(folder, rest);
  if (is_left_out(folder, path)) {
    return std::nullopt;
  }
  const FileStatus status = repository_->status(path);
  if (status.type != FileStatus::Type::regular) {
    return std::nullopt;
  }
  MachineFile file{
      .copy = Content::Copy{path, folder.cause}, .access = folder.access, .writer = folder.cause};
  if (!file.access.mode && folder.keeps_modes && !status.link_owner) {
    file.access.mode = mode_in_checkout(status);
  }
  return file;
}

std::optional<MachineFile> MachineFiles::find(const std::string& path) const {
  bool is_access_forgotten = false;
  for (const auto& [change, rest] : history(path)) {
    std::optional<MachineFile> file;
    if (const auto* own = std::get_if<MachineFile>(&change->what); own != nullptr && rest.empty()) {
      file = *own;
    } else if (const auto* folder = std::get_if<CopiedFolder>(&change->what)) {
      file = find_in(*folder, rest);
    } else if (std::holds_alternative<ForgottenAccess>(change->what)) {
      is_access_forgotten = true;
    }
    if (file && is_access_forgotten) {
      file->access = {};
    }
    if (file) {
      return file;
    }
  }
  return std::nullopt;
}

bool MachineFiles::is_folder(const std::string& path) const {
  const std::string prefix = join_path(path, "");
  if (const auto below = changes_.lower_bound(prefix);
      below != changes_.end() && below->first.starts_with(prefix)) {
    return true;
  }
  return std::ranges::any_of(history(path), [&](ChangeAbove above) {
    const auto* folder = std::get_if<CopiedFolder>(&above.change->what);
    if (folder == nullptr) {
      return above.rest.empty() && std::holds_alternative<EmptyFolder>(above.change->what);
    }
    return !has_placeholder(above.rest) &&
           repository_->status(path_within(*folder, above.rest)).type == FileStatus::Type::folder;
  });
}

std::vector<std::string> MachineFiles::list(const std::string& folder) const {
  std::set<std::string> paths;
  const std::string prefix = join_path(folder, "");
  for (auto below = changes_.upper_bound(prefix);
       below != changes_.end() && below->first.starts_with(prefix); ++below) {
    paths.insert(below->first.substr(0, below->first.find('/', prefix.size())));
  }
  for (const auto& [change, rest] : history(folder)) {
    const auto* copied = std::get_if<CopiedFolder>(&change->what);
    if (copied == nullptr || has_placeholder(rest)) {
      continue;
    }
    if (const auto entries = repository_->list(path_within(*copied, rest))) {
      for (const FolderEntry& entry : *entries) {
        paths.insert(prefix + entry.name);
      }
    }
  }
  return {paths.begin(), paths.end()};
}

std::vector<std::string> MachineFiles::match(const std::string& pattern) const {
  std::vector<std::string> matches{"/"};
  for (const std::string_view written : split(pattern, '/')) {
    const std::string part(written);
    const bool is_pattern =
        part.find_first_of("*?[") != std::string::npos && !has_placeholder(part);
    std::vector<std::string> longer;
    for (const std::string& folder : matches) {
      if (!is_pattern) {
        longer.push_back(resolve_path(folder, part));
        continue;
      }
      for (std::string& path : list(folder)) {
        if (fnmatch(part.c_str(), std::string(base_name(path)).c_str(), 0) == 0) {
          longer.push_back(std::move(path));
        }
      }
    }
    matches = std::move(longer);
  }
  std::erase_if(matches, [&](const std::string& path) { return !find(path) && !is_folder(path); });
  return matches;
}

void MachineFiles::add(const std::string& path, decltype(Change::what) what) {
  constexpr std::size_t most_copies_onto_folder = 200;
  std::vector<Change>& changes = changes_[path];
  // Copied folders add to each other. Any other change makes an earlier one of its kind needless.
  const bool removes = std::holds_alternative<Removal>(what);
  const bool adds = std::holds_alternative<CopiedFolder>(what);
  std::erase_if(changes, [&](const Change& earlier) {
    return removes || (!adds && earlier.what.index() == what.index());
  });
  if (changes.size() > most_copies_onto_folder) {
    has_too_many_copies_ = true;
    return;
  }
  changes.push_back({++changes_made_, std::move(what)});
}

void MachineFiles::put(const std::string& path, MachineFile file) {
  add(path, std::move(file));
}

void MachineFiles::put(const std::string& path, CopiedFolder folder) {
  add(path, std::move(folder));
}

void MachineFiles::make_folder(const std::string& path) {
  add(path, EmptyFolder{});
}

void MachineFiles::remove(const std::string& path) {
  const std::string prefix = join_path(path, "");
  auto below = changes_.lower_bound(prefix);
  while (below != changes_.end() && below->first.starts_with(prefix)) {
    below = changes_.erase(below);
  }
  add(path, Removal{});
}

void MachineFiles::forget_access(const std::string& path) {
  add(path, ForgottenAccess{});
}

std::size_t MachineFiles::copy(const MachineFiles& source, const std::string& from,
                               const std::string& to,
                               const std::function<void(FileAccess&)>& adjust) {
  if (auto file = source.find(from)) {
    adjust(file->access);
    put(to, std::move(*file));
    return 1;
  }
  // The source may be this machine, so its changes are collected before any is made.
  std::vector<std::pair<std::string, Change>> copies;
  for (const auto& [change, rest] : source.history(from)) {
    Change& copy = copies.emplace_back(to, *change).second;
    if (auto* folder = std::get_if<CopiedFolder>(&copy.what)) {
      folder->path = path_within(*folder, rest);
    } else if (!std::holds_alternative<ForgottenAccess>(copy.what)) {
      copies.pop_back();
    }
  }
  const std::string prefix = join_path(from, "");
  for (auto below = source.changes_.upper_bound(prefix);
       below != source.changes_.end() && below->first.starts_with(prefix); ++below) {
    for (const Change& change : below->second) {
      copies.emplace_back(join_path(to, below->first.substr(prefix.size())), change);
    }
  }
  std::ranges::sort(copies, {}, [](const auto& copy) { return copy.second.time; });
  for (auto& [path, change] : copies) {
    if (auto* file = std::get_if<MachineFile>(&change.what)) {
      adjust(file->access);
    } else if (auto* folder = std::get_if<CopiedFolder>(&change.what)) {
      adjust(folder->access);
    }
    add(path, std::move(change.what));
  }
  return copies.size() + 1;
}

void MachineFiles::for_each(
    const std::function<void(const std::string&, const MachineFile&)>& take_file,
    const std::function<void(const CopiedFolder&)>& take_folder) const {
  for (const auto& [path, changes] : changes_) {
    for (const Change& change : changes) {
      if (const auto* file = std::get_if<MachineFile>(&change.what)) {
        take_file(path, *file);
      } else if (const auto* folder = std::get_if<CopiedFolder>(&change.what)) {
        take_folder(*folder);
      }
    }
  }
}

}  // namespace cronlint
