#include "linter/config/config_finder.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/text/suggestion.hpp"
#include "linter/tree/paths.hpp"
#include "linter/tree/queries.hpp"
#include "rules/registry.hpp"

namespace cronlint {
namespace {

/// Unless a team has a rule of this name.
constexpr std::string_view all_rules = "all";

/// Families first, so that `--disable schedule --enable never-runs` keeps that one rule.
void apply_rule_options(const Request& request, const Registry& rules, Settings& settings) {
  for (const auto* names : {&request.enabled, &request.disabled}) {
    if (std::ranges::count(*names, all_rules) > 0 && rules.select(all_rules).empty()) {
      for (const RuleType& type : rules.types()) {
        settings.rules[std::string(type.info->name)].enabled = names == &request.enabled;
      }
    }
  }
  for (const bool families : {true, false}) {
    for (const auto* names : {&request.enabled, &request.disabled}) {
      for (const std::string& name : *names) {
        if ((rules.find(name) == nullptr) != families) {
          continue;
        }
        for (const RuleInfo* rule : rules.select(name)) {
          settings.rules[std::string(rule->name)].enabled = names == &request.enabled;
        }
      }
    }
  }
}

}  // namespace

ConfigFinder::Found ConfigFinder::load(const std::string& path, bool was_named) const {
  request_.log.info("configuration: {}", path);
  if (!was_named && !is_regular_file(tree_, path) && !real_path(tree_, path).empty()) {
    return {.failure = Failure{printable(path) + ": the configuration is not a regular file"},
            .stamp = path};
  }
  const auto text = read_named_file(tree_, request_, path);
  if (!text) {
    return {.failure = system_failure(path, "read the configuration", text.error()), .stamp = path};
  }
  Found found{.stamp = path + '\n' + *text};
  if (auto config = parse_config(*text, path, *request_.rules)) {
    found.config = std::move(*config);
    found.config.folder = parent_path(request_.absolute(path));
  } else {
    found.failure = config.error();
  }
  return found;
}

const ConfigFinder::Found& ConfigFinder::find(const std::string& folder) {
  const bool searches = !request_.config && !request_.no_config;
  std::shared_ptr<const Found>& found = by_folder_[searches ? folder : ""];
  if (found) {
    return *found;
  }
  const std::string path = request_.config.value_or(join_path(folder, ".cronlint.toml"));
  if (request_.config || (searches && path_exists(tree_, path))) {
    found = std::make_shared<const Found>(load(path, !searches));
    for (const RuleType& type : found->config.rules.types()) {
      if (request_.rules->find(type.info->name) == nullptr &&
          custom_rules_.select(type.info->name).empty()) {
        custom_rules_.add(type);
      }
    }
  } else if (searches && folder != "/") {
    find(parent_path(folder));
    found = by_folder_[parent_path(folder)];
  } else {
    found = std::make_shared<const Found>(Found{{.rules = *request_.rules}});
  }
  return *found;
}

std::vector<const RuleInfo*> ConfigFinder::known_rules() const {
  std::vector<const RuleInfo*> rules;
  for (const Registry* registry : {request_.rules, &custom_rules_}) {
    for (const RuleType& type : registry->types()) {
      rules.push_back(type.info);
    }
  }
  return rules;
}

std::optional<Failure> ConfigFinder::check_rule_options() {
  for (const auto& [option, names] :
       {std::pair{"enable", &request_.enabled}, {"disable", &request_.disabled}}) {
    for (const std::string& name : *names) {
      if (name == all_rules || !request_.rules->select(name).empty()) {
        continue;
      }
      const Found& here = find(request_.absolute("."));
      if (custom_rules_.select(name).empty()) {
        return here.failure.value_or(
            Failure{fmt::format("unknown rule {} in --{}{}", quote(name), option,
                                did_you_mean(name, here.config.rules.names()))});
      }
    }
  }
  return std::nullopt;
}

Settings make_settings(Settings base, const Config& config, const Request& request) {
  config.apply(base.path, base);
  base.dialect = request.dialect;
  base.kind = request.kind;
  base.now = request.now;
  apply_rule_options(request, config.rules, base);
  return base;
}

}  // namespace cronlint
