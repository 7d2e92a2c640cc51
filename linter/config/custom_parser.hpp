#pragma once

#include "linter/config/toml_reader.hpp"
#include "rules/registry.hpp"

namespace cronlint {

/// Adds the rule that a `[[custom]]` table defines.
void read_custom_rule(TomlReader& reader, const toml::table& table, Registry& rules);

}  // namespace cronlint
