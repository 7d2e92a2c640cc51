#pragma once

#include "rules/registry.hpp"

namespace cronlint {

void add_policy_rules(Registry& registry);

}  // namespace cronlint
