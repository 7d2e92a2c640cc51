#include "rules/host/host_rules.hpp"

#include "rules/host/command_not_found.hpp"
#include "rules/host/file_permissions.hpp"
#include "rules/host/ignored_file_name.hpp"
#include "rules/host/missing_path.hpp"
#include "rules/host/unknown_user.hpp"
#include "rules/host/unrunnable_script.hpp"
#include "rules/host/unusable_account.hpp"
#include "rules/host/unwritable_file.hpp"

namespace cronlint {

void add_host_rules(Registry& registry) {
  registry.add<IgnoredFileName, FilePermissions, UnknownUser, CommandNotFound>();
  registry.add_yielding<MissingPath, UnwritableFile, UnusableAccount, UnrunnableScript>();
}

}  // namespace cronlint
