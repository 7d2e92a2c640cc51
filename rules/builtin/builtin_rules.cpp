#include "rules/command/command_rules.hpp"
#include "rules/file/file_rules.hpp"
#include "rules/host/host_rules.hpp"
#include "rules/policy/policy_rules.hpp"
#include "rules/schedule/schedule_rules.hpp"
#include "rules/user/user_rules.hpp"
#include "rules/variable/variable_rules.hpp"

namespace cronlint {

const Registry& builtin_rules() {
  static const Registry registry = [] {
    Registry rules;
    add_file_rules(rules);
    add_schedule_rules(rules);
    add_user_rules(rules);
    add_command_rules(rules);
    add_variable_rules(rules);
    add_host_rules(rules);
    add_policy_rules(rules);
    return rules;
  }();
  return registry;
}

}  // namespace cronlint
