#include "linter/discovery/discovery.hpp"

#include <algorithm>
#include <cerrno>
#include <unordered_set>

#include "core/crontab/kind.hpp"
#include "core/text/ascii.hpp"
#include "linter/host/cron_locations.hpp"
#include "linter/recognition/path_hints.hpp"
#include "linter/recognition/test_data.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "linter/system/paths.hpp"
#include "linter/system/standard_input.hpp"

namespace cronlint {

using Origin = Target::Origin;

namespace {

/// CI runners give their steps an empty pipe, though nobody has piped anything.
bool is_accidental_pipe(const Options& options) {
  const bool is_in_ci = !is_one_of(environment_variable("CI"), {"", "0", "false"}) ||
                        (options.format != nullptr && options.format->is_for_ci);
  return is_in_ci && options.arguments.empty() && !options.stdin_filename && !options.fix;
}

/// How far the path of a file that the user names says that it is a crontab.
Hint hint_of_named(const std::string& absolute, const Config& config) {
  if (config.includes(absolute)) {
    return Hint::strong;
  }
  return has_lookalike_name(absolute) ? Hint::ruled_out : hint_in_path(absolute, absolute);
}

}  // namespace

bool reads_standard_input(const Options& options) {
  if (options.arguments.empty()) {
    return !options.root && (options.stdin_filename || is_input_piped());
  }
  return std::ranges::any_of(options.arguments, names_standard_input);
}

std::vector<Target> Discovery::find_targets() {
  if (options_.root) {
    root_ = real_path(*options_.root);
    if (!is_folder(root_)) {
      failures_.push_back(
          system_failure(*options_.root, "read the image",
                         root_.empty() && !path_exists(*options_.root) ? ENOENT : ENOTDIR));
      return {};
    }
    add_host();
  }
  if (reads_standard_input(options_)) {
    add_standard_input();
  } else if (options_.arguments.empty() && !options_.root) {
    add_argument(".");
  }
  const bool chooses_files =
      options_.only_crontabs &&
      !hook_has_files_pattern(read_start(".pre-commit-config.yaml", mebibyte).value_or(""));
  std::vector<std::string> offered_files;
  for (const std::string& argument : options_.arguments) {
    if (names_standard_input(argument)) {
      continue;
    }
    if (chooses_files && path_exists(argument) && (is_link(argument) || !is_folder(argument))) {
      offered_files.push_back(argument);
    } else {
      add_argument(argument);
    }
  }
  add_as_walk_would(offered_files);
  if (const auto failure = configs_.check_rule_options()) {
    failures_.push_back(*failure);
    return {};
  }
  if (!std::ranges::is_sorted(targets_, {}, &Target::name)) {
    std::ranges::stable_sort(targets_, {}, &Target::name);
  }
  if (options_.arguments.size() + (options_.root ? 1 : 0) > 1) {
    std::unordered_set<std::string> seen;
    std::erase_if(targets_, [&](const Target& target) {
      return target.origin != Origin::standard_input && !seen.insert(target.absolute).second;
    });
  }
  return std::move(targets_);
}

std::optional<Target> Discovery::target_for(const std::string& path, bool is_other_language) {
  const auto place = place_of(path);
  if (place && path_exists(path) && !is_other_language) {
    add_installed(path, path, *place);
  } else if (const Config* config = config_in(parent_path(path));
             config != nullptr && !is_excluded(*config, path)) {
    add({.name = path,
         .absolute = path,
         .origin = is_other_language ? Origin::guessed : Origin::named,
         .hint = is_other_language ? Hint::ruled_out : hint_of_named(path, *config),
         .type = type_by_name(path)});
  }
  config_stamp_ = configs_.find(parent_path(path)).stamp;
  return targets_.empty() ? std::nullopt : std::optional{targets_.back()};
}

void Discovery::add_standard_input() {
  const bool is_empty = read_standard_input() && read_standard_input()->empty();
  if (is_empty && is_accidental_pipe(options_)) {
    notices_.emplace_back("standard input is empty, so the current folder is checked");
    add_argument(".");
    return;
  }
  if (is_empty) {
    notices_.emplace_back(options_.arguments.empty() && !options_.stdin_filename
                              ? "standard input is empty; to check this folder, run 'cronlint .'"
                              : "standard input is empty");
  }
  const auto named = std::ranges::find_if(options_.arguments, names_standard_input);
  const bool is_path = named != options_.arguments.end() && *named != "-";
  const std::string absolute = absolute_path(options_.stdin_filename.value_or("-"));
  const Config* config = config_in(parent_path(absolute));
  Target target{.name = options_.stdin_filename.value_or(is_path ? *named : "<stdin>"),
                .absolute = absolute,
                .origin = Origin::standard_input,
                .is_nameless = !options_.stdin_filename};
  if (options_.stdin_filename && config != nullptr) {
    target.is_guessed_too = options_.only_crontabs && !config->includes(absolute);
    target.hint =
        target.is_guessed_too ? hint_for(absolute, *config) : hint_of_named(absolute, *config);
    target.type = type_by_name(absolute);
  }
  add(std::move(target));
}

void Discovery::add_argument(const std::string& argument) {
  const std::string absolute = absolute_path(argument);
  if (is_folder(argument)) {
    const auto folder = path_on_host(real_path(argument));
    if (folder && place_of(*folder + "/file")) {
      add_cron_folder(argument, *folder);
    } else {
      walk({absolute}, argument == "." ? "" : argument, absolute, GitIgnores(absolute));
    }
    return;
  }
  // Asking the disk about every named file would slow down the common case.
  const bool may_be_installed =
      contains(parent_path(absolute), "cron") || base_name(absolute) == "crontab";
  const auto path =
      may_be_installed
          ? path_on_host(join_path(real_path(parent_path(absolute)), base_name(absolute)))
          : std::nullopt;
  if (const auto place = path ? place_of(*path) : std::nullopt;
      path && place && path_exists(argument)) {
    add_installed(argument, *path, *place);
    return;
  }
  add_file(argument, absolute);
}

void Discovery::add_file(const std::string& name, const std::string& absolute) {
  const Config* config = config_in(parent_path(absolute));
  if (config == nullptr) {
    return;
  }
  Target target{.name = name,
                .absolute = absolute,
                .config = config,
                .hint = hint_of_named(absolute, *config),
                .type = type_by_name(absolute)};
  const bool may_only_look_like_crontab =
      options_.force_exclude && path_exists(name) && hint_in_path(absolute, absolute) > Hint::faint;
  if (options_.force_exclude && is_excluded(*config, absolute)) {
    log_detail("passing over {}", name);
  } else if (!may_only_look_like_crontab) {
    add(std::move(target));
  } else if (is_regular_file(name)) {
    add_candidate(std::move(target));
  }
}

Hint Discovery::hint_for(const std::string& absolute, const Config& config) {
  if (config.includes(absolute)) {
    return Hint::strong;
  }
  if (has_lookalike_name(absolute)) {
    return Hint::ruled_out;
  }
  const std::string folder = parent_path(absolute);
  const Hint by_path = hint_in_path(absolute, evidence_.top_of(folder));
  if (by_path < Hint::strong && evidence_.may_install_from(folder) &&
      evidence_.is_installed(absolute)) {
    return Hint::strong;
  }
  return by_path;
}

void Discovery::add_candidate(Target target) {
  target.origin = target.config->includes(target.absolute) ? Origin::included : Origin::guessed;
  target.hint = hint_for(target.absolute, *target.config);
  target.type = type_by_name(target.absolute);
  if (target.hint == Hint::ruled_out && target.type == FileType::other) {
    log_detail("passing over {}", target.name);
  } else {
    add(std::move(target));
  }
}

bool Discovery::is_excluded(const Config& config, const std::string& path, bool is_folder) const {
  return is_folder ? config.excludes_folder(path) || excluded_.excludes_folder(path)
                   : config.excludes(path) || excluded_.excludes(path);
}

/// The files go through the walk itself, so that both ways cannot differ.
void Discovery::add_as_walk_would(const std::vector<std::string>& files) {
  const std::string current = absolute_path(".");
  std::map<std::string, std::map<std::string, std::string>> chosen_by_start;
  for (const std::string& name : files) {
    const std::string absolute = absolute_path(name);
    const std::string start = path_below(current, absolute) ? current : parent_path(absolute);
    auto& chosen = chosen_by_start[start];
    chosen.emplace(absolute, name);
    for (std::string folder = parent_path(absolute); folder != start;
         folder = parent_path(folder)) {
      chosen.emplace(folder, "");
    }
  }
  for (auto& [start, chosen] : chosen_by_start) {
    walk({start, std::move(chosen)}, start == current ? "" : start, start, GitIgnores(start));
  }
}

void Discovery::walk(const Walk& whole, const std::string& name, const std::string& absolute,
                     const GitIgnores& ignores) {
  const auto entries = list_folder(name.empty() ? "." : name);
  if (!entries) {
    failures_.push_back(
        system_failure(name.empty() ? "." : name, "read the folder", entries.error()));
    return;
  }
  const Config* config = config_in(absolute);
  if (const auto folder = path_on_host(absolute);
      folder && place_of(*folder + "/file") && *folder != "/var/spool/cron") {
    const auto earlier = std::ssize(targets_);
    add_cron_folder(name, *folder);
    const auto is_unchosen = [&](const Target& target) {
      return whole.chosen && !whole.chosen->contains(target.absolute);
    };
    targets_.erase(std::remove_if(targets_.begin() + earlier, targets_.end(), is_unchosen),
                   targets_.end());
    return;
  }
  evidence_.note_folder(absolute, *entries);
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
      log_detail("passing over {}", entry_name);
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
    if (!is_regular_file(target.name)) {
      return;  // Pipes and devices are never opened.
    }
    target.lies_outside_given_folder = !path_below(real_path(whole.folder), real_path(target.name));
  }
  target.is_test_data = !target.config->includes(target.absolute) &&
                        is_test_data(*path_below(whole.folder, target.absolute));
  add_candidate(std::move(target));
}

void Discovery::add(Target target) {
  target.config =
      target.config != nullptr ? target.config : config_in(parent_path(target.absolute));
  // Of the many scripts and YAML files that a walk meets, few hold a job.
  const bool may_be_crontab = target.origin != Origin::guessed || target.hint > Hint::none;
  if (target.installation == nullptr && !target.is_nameless && may_be_crontab) {
    target.evidence = evidence_.find(target.absolute);
  }
  if (is_being_edited(target.absolute)) {
    host();
  }
  if (target.config != nullptr &&
      (target.installation == nullptr || !excluded_.excludes(target.absolute))) {
    targets_.push_back(std::move(target));
  }
}

const Config* Discovery::config_in(const std::string& folder) {
  const ConfigFinder::Found& found = configs_.find(folder);
  if (found.failure && reported_.insert(&found).second) {
    failures_.push_back(*found.failure);
  }
  return found.failure ? nullptr : &found.config;
}

Checker Discovery::checker_for(const Target& target, const Source& source) const {
  // With no default, it shows whether the configuration names a dialect.
  Settings settings = make_settings(
      {.path = target.absolute, .default_dialect = "", .installation = target.installation},
      *target.config, options_);
  if (target.is_nameless) {
    settings.path.clear();
  }
  std::string_view reason = "the configuration says so";
  const bool is_configured = !settings.default_dialect.empty();
  if (!is_configured) {
    const bool is_for_host = target.installation != nullptr || is_being_edited(target.absolute);
    settings.default_dialect = is_for_host ? daemon_ : "generic";
    reason = settings.default_dialect == "generic" ? "nothing says which daemon it is for"
                                                   : "that daemon is installed";
  }
  return {&source,
          std::move(settings),
          &target.config->rules,
          &source == &crontab_source ? target.evidence : nullptr,
          is_configured,
          reason,
          {.lies_outside_given_folder = target.lies_outside_given_folder,
           .is_test_data = target.is_test_data}};
}

}  // namespace cronlint
