#include "linter/discovery/discovery.hpp"

#include <algorithm>
#include <cerrno>
#include <unordered_set>

#include "core/crontab/kind.hpp"
#include "core/text/ascii.hpp"
#include "linter/host/cron_locations.hpp"
#include "linter/recognition/path_hints.hpp"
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

/// A file that the user names is a crontab, unless its name says that it is something else.
FileType type_of_named(const std::string& absolute, const Config& config) {
  const bool says_crontab =
      hint_in_path(absolute, absolute) > Hint::faint && !has_lookalike_name(absolute);
  return says_crontab || config.includes(absolute) ? FileType::other : type_by_name(absolute);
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
  for (const std::string& argument : options_.arguments) {
    if (!names_standard_input(argument)) {
      add_argument(argument);
    }
  }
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
         .type = is_other_language ? type_by_name(path) : type_of_named(path, *config)});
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
  const FileType type = options_.stdin_filename && config != nullptr
                            ? type_of_named(absolute, *config)
                            : FileType::other;
  add({.name = options_.stdin_filename.value_or(is_path ? *named : "<stdin>"),
       .absolute = absolute,
       .origin = Origin::standard_input,
       .is_nameless = !options_.stdin_filename,
       .is_guessed_too = options_.only_crontabs && options_.stdin_filename &&
                         hint_in_path(absolute, absolute) == Hint::none,
       .type = type});
}

void Discovery::add_argument(const std::string& argument) {
  const std::string absolute = absolute_path(argument);
  if (is_folder(argument)) {
    const auto folder = path_on_host(real_path(argument));
    if (folder && place_of(*folder + "/file")) {
      add_cron_folder(argument, *folder);
    } else {
      walk(argument == "." ? "" : argument, absolute, GitIgnores(absolute));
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
  const Chooser chosen_by = options_.only_crontabs ? chooser() : Chooser::user;
  const bool is_guess =
      options_.force_exclude && path_exists(name) &&
      (chosen_by != Chooser::user || hint_in_path(absolute, absolute) > Hint::faint);
  if (options_.force_exclude && is_excluded(*config, absolute)) {
    log_detail("passing over {}", name);
  } else if (is_guess) {
    add_if_crontab(name, absolute, *config,
                   chosen_by == Chooser::unknown ? Hint::faint : Hint::none);
  } else {
    add({.name = name,
         .absolute = absolute,
         .config = config,
         .type = type_of_named(absolute, *config)});
  }
}

void Discovery::add_if_crontab(std::string name, std::string absolute, const Config& config,
                               Hint odd_hint, bool is_known_regular) {
  const bool is_included = config.includes(absolute);
  Hint hint = std::max(hint_in_path(absolute, evidence_.top_of(parent_path(absolute))), odd_hint);
  const bool is_lookalike = !is_included && has_lookalike_name(absolute);
  hint = !is_lookalike && hint < Hint::strong && evidence_.is_installed(absolute) ? Hint::strong
                                                                                  : hint;
  hint = is_lookalike ? Hint::none : hint;
  const FileType type = is_included ? FileType::other : type_by_name(absolute);
  // Pipes and devices are never opened.
  if ((hint == Hint::none && !is_included && type == FileType::other) ||
      !(is_known_regular || is_regular_file(name))) {
    log_detail("passing over {}", name);
    return;
  }
  add({.name = std::move(name),
       .absolute = std::move(absolute),
       .origin = is_included ? Origin::included : Origin::guessed,
       .config = &config,
       .hint = hint,
       .type = type});
}

bool Discovery::is_excluded(const Config& config, const std::string& path, bool is_folder) const {
  return is_folder ? config.excludes_folder(path) || excluded_.excludes_folder(path)
                   : config.excludes(path) || excluded_.excludes(path);
}

Chooser Discovery::chooser() {
  if (!chooser_) {
    chooser_ = chooser_in(read_start(".pre-commit-config.yaml", mebibyte).value_or(""));
  }
  return *chooser_;
}

void Discovery::walk(const std::string& name, const std::string& absolute,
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
    add_cron_folder(name, *folder);
    return;
  }
  evidence_.note_folder(absolute, *entries);
  const std::string& top = evidence_.top_of(absolute);
  const bool may_be_installed = evidence_.may_install_from(absolute);
  const auto may_hold_jobs = [&](const std::string& path) {
    return config != nullptr &&
           (!config->include.empty() || type_by_name(path) != FileType::other ||
            ((may_be_installed || hint_in_path(path, top) != Hint::none) &&
             !has_lookalike_name(path)));
  };
  for (const FolderEntry& entry : *entries) {
    std::string path = join_path(absolute, entry.name);
    if (entry.is_folder ? is_one_of(entry.name, {".git", ".hg", ".svn"}) : !may_hold_jobs(path)) {
      continue;
    }
    std::string entry_name = join_path(name, entry.name);
    // Links to folders are not followed, so there are no loops.
    if (ignores.ignores(path, entry.is_folder) ||
        (config != nullptr && is_excluded(*config, path, entry.is_folder))) {
      log_detail("passing over {}", entry_name);
    } else if (entry.is_folder) {
      walk(entry_name, path, GitIgnores(ignores, path));
    } else if (root_ == "/" && path == system_crontab) {
      add_installed(std::move(entry_name), path, Place::system_crontab);
    } else {
      add_if_crontab(std::move(entry_name), std::move(path), *config, Hint::none, entry.is_regular);
    }
  }
}

void Discovery::add(Target target) {
  target.config =
      target.config != nullptr ? target.config : config_in(parent_path(target.absolute));
  // Of the many scripts and YAML files that a walk meets, few hold a job.
  const bool may_be_crontab = target.origin != Origin::guessed || target.hint != Hint::none;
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
          {.lies_outside_given_folder = target.lies_outside_given_folder}};
}

}  // namespace cronlint
