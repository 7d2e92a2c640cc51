#include "linter/config/config_finder.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/text/suggestion.hpp"
#include "linter/system/clock.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "linter/system/paths.hpp"
#include "rules/registry.hpp"

namespace cronlint {
namespace {

ConfigFinder::Found load_config(const std::string& path, bool was_named, const Registry& rules) {
  log_info("configuration: {}", path);
  if (!was_named && !real_path(path).empty() && !is_regular_file(path)) {
    return {.failure = Failure{printable(path) + ": the configuration is not a regular file"},
            .stamp = path};
  }
  const auto text = read_file(path, was_named);
  if (!text) {
    return {.failure = system_failure(path, "read the configuration", text.error()), .stamp = path};
  }
  auto config = parse_config(*text, path, rules);
  return {config ? std::move(*config) : Config{},
          config ? std::nullopt : std::optional{config.error()}, path + '\n' + *text};
}

/// Unless a team has a rule of this name.
constexpr std::string_view all_rules = "all";

/// Families first, so that `--disable schedule --enable never-runs` keeps that one rule.
void apply_rule_options(const Options& options, const Registry& rules, Settings& settings) {
  for (const auto* names : {&options.enabled, &options.disabled}) {
    if (std::ranges::count(*names, all_rules) > 0 && rules.select(all_rules).empty()) {
      for (const RuleType& type : rules.types()) {
        settings.rules[std::string(type.info->name)].enabled = names == &options.enabled;
      }
    }
  }
  for (const bool families : {true, false}) {
    for (const auto* names : {&options.enabled, &options.disabled}) {
      for (const std::string& name : *names) {
        if ((rules.find(name) == nullptr) != families) {
          continue;
        }
        for (const RuleInfo* rule : rules.select(name)) {
          settings.rules[std::string(rule->name)].enabled = names == &options.enabled;
        }
      }
    }
  }
}

}  // namespace

const ConfigFinder::Found& ConfigFinder::find(const std::string& folder) {
  const bool searches = !options_.config && !options_.no_config;
  std::shared_ptr<const Found>& found = by_folder_[searches ? folder : ""];
  if (found) {
    return *found;
  }
  const std::string path = options_.config.value_or(join_path(folder, ".cronlint.toml"));
  if (options_.config || (searches && path_exists(path))) {
    found = std::make_shared<const Found>(load_config(path, !searches, *options_.rules));
    for (const RuleType& type : found->config.rules.types()) {
      if (options_.rules->find(type.info->name) == nullptr &&
          custom_rules_.select(type.info->name).empty()) {
        custom_rules_.add(type);
      }
    }
  } else if (searches && folder != "/") {
    find(parent_path(folder));
    found = by_folder_[parent_path(folder)];
  } else {
    found = std::make_shared<const Found>(Found{{.rules = *options_.rules}});
  }
  return *found;
}

std::vector<const RuleInfo*> ConfigFinder::known_rules() const {
  std::vector<const RuleInfo*> rules;
  for (const Registry* registry : {options_.rules, &custom_rules_}) {
    for (const RuleType& type : registry->types()) {
      rules.push_back(type.info);
    }
  }
  return rules;
}

std::optional<Failure> ConfigFinder::check_rule_options() {
  for (const auto& [option, names] :
       {std::pair{"enable", &options_.enabled}, {"disable", &options_.disabled}}) {
    for (const std::string& name : *names) {
      if (name == all_rules || !options_.rules->select(name).empty()) {
        continue;
      }
      const Found& here = find(absolute_path("."));
      if (custom_rules_.select(name).empty()) {
        return here.failure.value_or(
            Failure{fmt::format("unknown rule {} in --{}{}", quote(name), option,
                                did_you_mean(name, here.config.rules.names()))});
      }
    }
  }
  return std::nullopt;
}

Settings make_settings(Settings base, const Config& config, const Options& options) {
  config.apply(base.path, base);
  base.dialect = options.dialect;
  base.kind = options.kind;
  base.now = current_time();
  apply_rule_options(options, config.rules, base);
  return base;
}

}  // namespace cronlint
