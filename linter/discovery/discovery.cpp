#include "linter/discovery/discovery.hpp"

#include <algorithm>
#include <cerrno>
#include <unordered_map>
#include <unordered_set>

#include "core/crontab/kind.hpp"
#include "core/text/ascii.hpp"
#include "linter/installs/signs.hpp"
#include "linter/recognition/path_hints.hpp"
#include "linter/recognition/test_data.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {

using Origin = Target::Origin;

namespace {

bool is_among_test_data(const Target& target) {
  const std::string_view absolute = target.absolute;
  return target.walked_size > 0 && !target.config->includes(target.absolute) &&
         is_test_data(absolute.substr(absolute.size() - target.walked_size));
}

/// Else the file would be reported and fixed twice. A link stays if it has another name,
/// or a path that tells more.
void drop_links_to_other_targets(std::vector<Target>& targets) {
  std::unordered_map<std::string, Hint> destinations;
  for (const Target& target : targets) {
    if (!target.link_destination.empty()) {
      destinations.emplace(target.link_destination, Hint::ruled_out);
    }
  }
  if (destinations.empty()) {
    return;
  }
  for (const Target& target : targets) {
    if (const auto found = destinations.find(target.absolute); found != destinations.end()) {
      found->second = target.hint;
    }
  }
  std::erase_if(targets, [&](const Target& target) {
    const auto found = destinations.find(target.link_destination);
    return found != destinations.end() && found->second != Hint::ruled_out &&
           found->second >= target.hint && base_name(found->first) == base_name(target.absolute);
  });
}

}  // namespace

std::vector<Target> Discovery::find_targets() {
  if (request_.document) {
    add_document(*request_.document);
    return std::move(targets_);
  }
  if (request_.root) {
    const std::string root = request_.in_tree(*request_.root);
    root_ = real_path(tree_, root);
    if (!is_folder(tree_, root_)) {
      const int error = path_exists(tree_, root) ? ENOTDIR : ENOENT;
      failures_.push_back(system_failure(*request_.root, "read the image", error));
      return {};
    }
    add_host();
  }
  add_arguments();
  if (const auto failure = configs_.check_rule_options()) {
    failures_.push_back(*failure);
    return {};
  }
  drop_links_to_other_targets(targets_);
  if (!std::ranges::is_sorted(targets_, {}, &Target::name)) {
    std::ranges::stable_sort(targets_, {}, &Target::name);
  }
  if (request_.paths.size() + (request_.root ? 1 : 0) > 1) {
    std::unordered_set<std::string> seen;
    std::erase_if(targets_, [&](const Target& target) {
      return target.origin != Origin::standard_input && !seen.insert(target.absolute).second;
    });
  }
  return std::move(targets_);
}

Hint Discovery::hint_for(const std::string& absolute, const Config& config) {
  if (config.includes(absolute)) {
    return Hint::strong;
  }
  if (has_lookalike_name(absolute)) {
    return Hint::ruled_out;
  }
  const std::string folder = parent_path(absolute);
  const Hint by_path = hint_in_path(absolute, repository_->top_of(folder));
  if (by_path == Hint::strong) {
    return by_path;
  }
  return std::max(by_path, repository_->hint_from(Repository::Installers::images, absolute));
}

void Discovery::add_candidate(Target target) {
  target.origin = target.config->includes(target.absolute) ? Origin::included : Origin::guessed;
  target.hint = hint_for(target.absolute, *target.config);
  target.type = type_by_name(target.absolute);
  if (target.hint == Hint::ruled_out && target.type == FileType::other) {
    request_.log.detail("passing over {}", target.name);
  } else {
    add(std::move(target));
  }
}

bool Discovery::is_excluded(const Config& config, const std::string& path, bool is_folder) const {
  return is_folder ? config.excludes_folder(path) || excluded_.excludes_folder(path)
                   : config.excludes(path) || excluded_.excludes(path);
}

void Discovery::add(Target target) {
  target.config =
      target.config != nullptr ? target.config : config_in(parent_path(target.absolute));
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

std::optional<Placement> Discovery::place_crontab(const Target& target,
                                                  const SourceText& text) const {
  if (target.installation != nullptr) {
    return std::nullopt;
  }
  std::optional<Placement> placement;
  if (!target.is_nameless) {
    placement = repository_->place(target.absolute);
  }
  if (!placement && !is_being_edited(target.absolute)) {
    return sign_in_text(text.text);
  }
  return placement;
}

Checker Discovery::checker_for(const Target& target, const SourceText& text,
                               const Source& source) const {
  // With no default, it shows whether the configuration names a dialect.
  Settings settings = make_settings(
      {.path = target.absolute, .default_dialect = "", .installation = target.installation},
      *target.config, request_);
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
  Surroundings surroundings{.repository = repository_.get(),
                            .path = target.absolute,
                            .is_dialect_configured = is_configured};
  if (&source == &crontab_source) {
    if (auto placement = place_crontab(target, text)) {
      surroundings.placement = std::make_shared<const Placement>(std::move(*placement));
    }
  }
  return {&source,
          std::move(settings),
          &target.config->rules,
          reason,
          {.lies_outside_given_folder = target.lies_outside_given_folder,
           .is_test_data = is_among_test_data(target)},
          std::move(surroundings)};
}

}  // namespace cronlint
