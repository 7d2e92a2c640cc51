#pragma once

#include "rules/registry.hpp"

namespace cronlint {

void add_schedule_rules(Registry& registry);

}  // namespace cronlint
