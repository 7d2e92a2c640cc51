#pragma once

#include "rules/registry.hpp"

namespace cronlint {

void add_host_rules(Registry& registry);

}  // namespace cronlint
