#include "linter/config/config.hpp"

#include <algorithm>

#include "core/crontab/kind.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

bool covers_below(const std::vector<Glob>& globs, std::string_view folder, std::string_view path) {
  // With --config a file may lie elsewhere; patterns without a folder still apply to its name.
  return !globs.empty() &&
         is_covered(globs, path_below(folder, path).value_or(path.substr(path.rfind('/') + 1)));
}

}  // namespace

bool Config::includes(std::string_view path) const {
  return covers_below(include, folder, path);
}

bool Config::excludes(std::string_view path) const {
  return covers_below(exclude, folder, path);
}

bool Config::excludes_folder(const std::string& path) const {
  return std::ranges::none_of(exclude, &Glob::is_negated) && excludes(path + "/");
}

void Config::apply(std::string_view path, Settings& settings) const {
  for (const ConfigSection& section : sections) {
    if (&section != sections.data() && !covers_below(section.files, folder, path)) {
      continue;
    }
    settings.default_dialect = section.dialect.value_or(settings.default_dialect);
    settings.default_kind = section.kind ? parse_kind(*section.kind) : settings.default_kind;
    settings.zone = section.zone.value_or(settings.zone);
    for (const auto& [name, chosen] : section.rules) {
      RuleSetting& setting = settings.rules[name];
      setting.enabled = chosen.enabled ? chosen.enabled : setting.enabled;
      setting.severity = chosen.severity ? chosen.severity : setting.severity;
      for (const auto& [option, value] : chosen.options) {
        setting.options[option] = value;
      }
      for (const auto& [option, words] : chosen.lists) {
        setting.lists[option] = words;
      }
    }
  }
}

}  // namespace cronlint
