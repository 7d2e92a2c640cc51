#pragma once

#include <optional>
#include <string>

#include "rules/machine/host.hpp"

namespace cronlint {

/// Asks this machine's user database, which may be a directory service. Not thread-safe.
std::optional<Account> find_local_user(const std::string& name);

}  // namespace cronlint
