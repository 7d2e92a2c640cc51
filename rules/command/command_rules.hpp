#pragma once

#include "rules/registry.hpp"

namespace cronlint {

void add_command_rules(Registry& registry);

}  // namespace cronlint
