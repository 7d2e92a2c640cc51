#include "linter/evidence/evidence_finder.hpp"

#include <algorithm>
#include <functional>

#include "core/crontab/kind.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/limits.hpp"
#include "core/text/encoding.hpp"
#include "linter/evidence/image_evidence.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {
namespace {

std::string find_top(const FileTree& tree, const std::string& current, const std::string& folder) {
  if (auto root = checkout_root(tree, folder)) {
    return *root;
  }
  return folder == current || path_below(current, folder) ? current
                                                          : parent_path(parent_path(folder));
}

std::optional<Evidence> evidence_in_path(std::string_view path) {
  path = without_template_suffix(path);
  const std::string_view name = base_name(path);
  if (folder_name(path) == "debian" && (name == "cron.d" || name.ends_with(".cron.d"))) {
    return Evidence{
        .dialect = "debian", .kind = Kind::system, .reason = "it is part of a Debian package"};
  }
  if (parent_path(path).ends_with("/etc/crontabs")) {
    return Evidence{.dialect = "busybox", .reason = "only BusyBox has etc/crontabs"};
  }
  if (folder_name(path) == "supercronic" || contains(name, "supercronic")) {
    return Evidence{
        .dialect = "supercronic", .kind = Kind::user, .reason = "its path names supercronic"};
  }
  return std::nullopt;
}

/// Keeps what both agree on, and a dialect that only one of them knows.
void combine(Evidence& evidence, const Evidence& other) {
  if (evidence.dialect.empty() && !evidence.is_conflicting && !other.dialect.empty()) {
    evidence.dialect = other.dialect;
    evidence.reason += ", and " + other.reason;
  } else if (!other.dialect.empty() && !evidence.is_conflicting &&
             other.dialect != evidence.dialect) {
    evidence.dialect = find_dialect(evidence.dialect)->reported_name();
    if (evidence.dialect != find_dialect(other.dialect)->reported_name()) {
      evidence.is_conflicting = true;
      evidence.reason += ", but " + other.reason;
    }
  }
  evidence.is_conflicting = evidence.is_conflicting || other.is_conflicting;
  evidence.dialect = evidence.is_conflicting ? "" : evidence.dialect;
  const bool is_both = other.destination && other.destination->is_also_a_users;
  if ((other.kind && evidence.kind && other.kind != evidence.kind) || (is_both && evidence.kind)) {
    evidence.kind.reset();
    evidence.destination.reset();
  }
}

}  // namespace

void EvidenceFinder::note_folder(const std::string& folder,
                                 const std::vector<FolderEntry>& entries) {
  const auto parent = folders_.find(parent_path(folder));
  const bool is_top = std::ranges::count(entries, ".git", &FolderEntry::name) > 0;
  const bool continues_parent =
      !is_top && parent != folders_.end() && folder != request_.absolute(".");
  folder_at(folder, &entries, continues_parent ? &parent->second.top : nullptr);
}

const EvidenceFinder::Folder& EvidenceFinder::folder_at(const std::string& folder,
                                                        const std::vector<FolderEntry>* entries,
                                                        const std::string* top) {
  if (const auto known = folders_.find(folder); known != folders_.end()) {
    return known->second;
  }
  Folder made{top != nullptr ? *top : find_top(tree_, request_.absolute("."), folder)};
  if (folder != made.top) {
    made.dockerfiles = folder_at(parent_path(folder), nullptr, &made.top).dockerfiles;
  }
  if (entries != nullptr) {
    add_dockerfiles(folder, *entries, made);
  } else if (const auto listed = tree_.list(folder)) {
    add_dockerfiles(folder, *listed, made);
  }
  return folders_.emplace(folder, std::move(made)).first->second;
}

void EvidenceFinder::add_dockerfiles(const std::string& folder,
                                     const std::vector<FolderEntry>& entries, Folder& known) {
  for (const FolderEntry& entry : entries) {
    // Those in docker/ mostly build from the folder above.
    if (entry.is_folder && is_one_of(entry.name, {"docker", ".docker"})) {
      auto inner = tree_.list(join_path(folder, entry.name));
      if (inner) {
        std::erase_if(*inner, std::mem_fn(&FolderEntry::is_folder));
        add_dockerfiles(join_path(folder, entry.name), *inner, known);
      }
    }
    if (entry.is_folder || !is_dockerfile_name(entry.name)) {
      continue;
    }
    const std::string path = join_path(folder, entry.name);
    const auto [slot, is_new] = dockerfiles_.try_emplace(path);
    if (is_new && is_regular_file(tree_, path)) {
      request_.log.detail("reading {} for evidence", path);
      std::string text = decode(read_start(tree_, path, mebibyte).value_or("")).text;
      const bool mentions_cron = contains(lower_case(text), "cron");
      slot->second = {path, std::move(text), known.top, mentions_cron};
    }
    if (std::ranges::count(known.dockerfiles, &slot->second) == 0) {
      known.dockerfiles.push_back(&slot->second);
    }
  }
}

std::vector<Evidence> EvidenceFinder::ask_images(const std::string& path, bool only_about_cron) {
  std::vector<Evidence> all;
  for (Dockerfile* dockerfile : folder_at(parent_path(path)).dockerfiles) {
    if (dockerfile->text.empty() || (only_about_cron && !dockerfile->mentions_cron)) {
      continue;
    }
    if (!dockerfile->image) {
      dockerfile->image = std::make_unique<Image>(
          tree_, dockerfile->path, shown_path(request_.current_folder, dockerfile->path),
          dockerfile->text, dockerfile->top);
    }
    if (auto evidence = evidence_in(*dockerfile->image, path)) {
      all.push_back(std::move(*evidence));
    }
  }
  return all;
}

bool EvidenceFinder::may_install_from(const std::string& folder) {
  return std::ranges::any_of(folder_at(folder).dockerfiles, &Dockerfile::mentions_cron);
}

bool EvidenceFinder::is_installed(const std::string& path) {
  return std::ranges::any_of(ask_images(path, true), &Evidence::is_installed);
}

const Evidence* EvidenceFinder::find(const std::string& path) {
  std::vector<Evidence> all = ask_images(path, false);
  // An image that merely holds the file says nothing against one that installs it.
  if (std::ranges::any_of(all, &Evidence::is_installed)) {
    std::erase_if(all, std::not_fn(&Evidence::is_installed));
  }
  if (auto evidence = evidence_in_path(path)) {
    all.push_back(std::move(*evidence));
  }
  if (all.empty()) {
    return nullptr;
  }
  Evidence& evidence = found_.emplace_back(all.front());
  for (const Evidence& other : std::span(all).subspan(1)) {
    combine(evidence, other);
  }
  return &evidence;
}

}  // namespace cronlint
