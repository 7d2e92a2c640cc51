#pragma once

#include "rules/registry.hpp"

namespace cronlint {

void add_file_rules(Registry& registry);

}  // namespace cronlint
