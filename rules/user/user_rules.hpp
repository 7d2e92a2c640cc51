#pragma once

#include "rules/registry.hpp"

namespace cronlint {

void add_user_rules(Registry& registry);

}  // namespace cronlint
