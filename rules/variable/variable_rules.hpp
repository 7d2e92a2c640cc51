#pragma once

#include "rules/registry.hpp"

namespace cronlint {

void add_variable_rules(Registry& registry);

}  // namespace cronlint
