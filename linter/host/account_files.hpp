#pragma once

#include <map>

#include "rules/machine/host.hpp"

namespace cronlint {

using Accounts = std::map<std::string, std::optional<Account>, std::less<>>;

/// From the texts of /etc/passwd and /etc/group.
Accounts parse_accounts(std::string_view users, std::string_view groups);

/// Sets the account's dates from its line in the text of /etc/shadow.
void read_expiry(std::string_view shadow, std::string_view name, Account& account);

}  // namespace cronlint
