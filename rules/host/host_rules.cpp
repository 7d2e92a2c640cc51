#include "rules/host/host_rules.hpp"

#include "rules/host/command_not_found.hpp"
#include "rules/host/file_permissions.hpp"
#include "rules/host/ignored_file_name.hpp"
#include "rules/host/unknown_user.hpp"

namespace cronlint {

void add_host_rules(Registry& registry) {
  registry.add<IgnoredFileName, FilePermissions, UnknownUser, CommandNotFound>();
}

}  // namespace cronlint
