#include "rules/policy/policy_rules.hpp"

#include "rules/policy/crowded_minute.hpp"
#include "rules/policy/discarded_errors.hpp"
#include "rules/policy/minimum_interval.hpp"
#include "rules/policy/missing_lock.hpp"
#include "rules/policy/pipe_to_shell.hpp"
#include "rules/policy/secret_in_command.hpp"

namespace cronlint {

void add_policy_rules(Registry& registry) {
  registry.add<SecretInCommand, PipeToShell, DiscardedErrors, MissingLock, MinimumInterval,
               CrowdedMinute>();
}

}  // namespace cronlint
