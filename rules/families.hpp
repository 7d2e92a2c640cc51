#pragma once

#include "rules/registry.hpp"

namespace cronlint {

// Each is the list in its family's folder.
void add_file_rules(Registry& registry);
void add_schedule_rules(Registry& registry);
void add_user_rules(Registry& registry);
void add_command_rules(Registry& registry);
void add_variable_rules(Registry& registry);
void add_host_rules(Registry& registry);
void add_policy_rules(Registry& registry);

}  // namespace cronlint
