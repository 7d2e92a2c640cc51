// The part of Discovery that takes what the user names: paths, piped text, or an editor's document.

#include "core/crontab/places.hpp"
#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "linter/discovery/discovery.hpp"
#include "linter/discovery/pre_commit_config.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {
namespace {

/// How far the path of a file that the user names says that it is a crontab.
Hint hint_of_named(const std::string& absolute, const Config& config) {
  if (config.includes(absolute)) {
    return Hint::strong;
  }
  return has_lookalike_name(absolute) ? Hint::ruled_out : hint_in_path(absolute, absolute);
}

/// A link counts, even to a folder, since a walk does not follow it.
bool is_file_to_walk(const FileTree& tree, const std::string& path) {
  const FileStatus status = tree.status(path);
  return status.link_owner || status.type == FileStatus::Type::regular ||
         status.type == FileStatus::Type::other;
}

}  // namespace

void Discovery::add_arguments() {
  if (request_.piped) {
    add_piped_text(*request_.piped);
  } else if (request_.paths.empty() && !request_.root) {
    add_argument(".");
  }
  bool chooses_files = false;
  if (request_.only_crontabs) {
    const auto hooks = read_start(tree_, request_.in_tree(".pre-commit-config.yaml"), mebibyte);
    chooses_files = !hook_has_files_pattern(hooks.value_or(""));
  }
  std::vector<std::string> offered_files;
  for (const std::string& argument : request_.paths) {
    if (chooses_files && is_file_to_walk(tree_, request_.in_tree(argument))) {
      offered_files.push_back(argument);
    } else {
      add_argument(argument);
    }
  }
  add_as_walk_would(offered_files);
  if (request_.only_crontabs) {
    add_dependents(request_.paths);
  }
}

void Discovery::add_document(const OpenDocument& document) {
  const std::string& path = document.path;
  const auto place = place_of(path);
  if (place && document.is_saved && !document.is_other_language) {
    add_installed(path, path, *place);
  } else if (const Config* config = config_in(parent_path(path));
             config != nullptr && !is_excluded(*config, path)) {
    Target target{.name = path, .absolute = path, .type = type_by_name(path)};
    if (document.is_other_language) {
      target.origin = Target::Origin::guessed;
    } else {
      target.hint = hint_of_named(path, *config);
    }
    add(std::move(target));
  }
  config_stamp_ = configs_.find(parent_path(path)).stamp;
}

void Discovery::add_piped_text(const PipedText& piped) {
  if (piped.bytes && piped.bytes->empty()) {
    switch (piped.if_empty) {
      case PipedText::IfEmpty::check_current_folder:
        notices_.emplace_back("standard input is empty, so the current folder is checked");
        add_argument(".");
        return;
      case PipedText::IfEmpty::suggest_current_folder:
        notices_.emplace_back("standard input is empty; to check this folder, run 'cronlint .'");
        break;
      case PipedText::IfEmpty::check_it:
        notices_.emplace_back("standard input is empty");
        break;
    }
  }
  const std::string absolute = request_.absolute(piped.path.value_or("-"));
  const Config* config = config_in(parent_path(absolute));
  Target target{.name = piped.name,
                .absolute = absolute,
                .origin = Target::Origin::standard_input,
                .is_nameless = !piped.path};
  if (piped.path && config != nullptr) {
    target.is_guessed_too = request_.only_crontabs && !config->includes(absolute);
    target.hint =
        target.is_guessed_too ? hint_for(absolute, *config) : hint_of_named(absolute, *config);
    target.type = type_by_name(absolute);
  }
  add(std::move(target));
}

void Discovery::add_argument(const std::string& argument) {
  const std::string absolute = request_.absolute(argument);
  if (is_folder(tree_, request_.in_tree(argument))) {
    const auto folder = path_on_host(real_path(tree_, request_.in_tree(argument)));
    if (folder && place_of(*folder + "/file")) {
      add_cron_folder(argument, *folder);
    } else {
      begin_walk({absolute}, argument == "." ? "" : argument);
    }
    return;
  }
  // Asking the disk about every named file would slow down the common case.
  const bool may_be_installed =
      contains(parent_path(absolute), "cron") || base_name(absolute) == "crontab";
  const auto path =
      may_be_installed
          ? path_on_host(join_path(real_path(tree_, parent_path(absolute)), base_name(absolute)))
          : std::nullopt;
  if (const auto place = path ? place_of(*path) : std::nullopt;
      path && place && path_exists(tree_, request_.in_tree(argument))) {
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
  const bool may_only_look_like_crontab = request_.force_exclude &&
                                          path_exists(tree_, request_.in_tree(name)) &&
                                          hint_in_path(absolute, absolute) > Hint::faint;
  if (request_.force_exclude && is_excluded(*config, absolute)) {
    request_.log.detail("passing over {}", name);
  } else if (!may_only_look_like_crontab) {
    add(std::move(target));
  } else if (is_regular_file(tree_, request_.in_tree(name))) {
    add_candidate(std::move(target));
  }
}

}  // namespace cronlint
