#include "linter/host/account_files.hpp"

namespace cronlint {
namespace {

std::optional<int> number_in(const std::vector<std::string_view>& fields, std::size_t index) {
  return index < fields.size() && consists_of(fields[index], is_digit)
             ? std::optional{parse_digits(fields[index])}
             : std::nullopt;
}

}  // namespace

Accounts parse_accounts(std::string_view users, std::string_view groups) {
  Accounts accounts;
  for (const std::string_view line : split(users, '\n')) {
    const auto fields = split(line, ':');
    if (const auto id = number_in(fields, 2)) {
      accounts.emplace(fields[0],
                       Account{static_cast<unsigned>(*id),
                               std::string(fields.size() > 5 ? fields[5] : ""),
                               {static_cast<unsigned>(number_in(fields, 3).value_or(*id))}});
    }
  }
  for (const std::string_view line : split(groups, '\n')) {
    const auto fields = split(line, ':');
    for (const std::string_view member : split(fields.size() > 3 ? fields[3] : "", ',')) {
      if (const auto found = accounts.find(member);
          found != accounts.end() && number_in(fields, 2)) {
        found->second->groups.push_back(static_cast<unsigned>(*number_in(fields, 2)));
      }
    }
  }
  return accounts;
}

void read_expiry(std::string_view shadow, std::string_view name, Account& account) {
  for (const std::string_view line : split(shadow, '\n')) {
    if (line.substr(0, line.find(':')) != name) {
      continue;
    }
    const auto fields = split(line, ':');
    const auto changed = number_in(fields, 2);
    const auto longest = number_in(fields, 4);
    account.expires = number_in(fields, 7);
    // Day 0 stands for "at once".
    if (changed == 0 || (changed && longest)) {
      account.password_expires = changed == 0 ? 0 : *changed + *longest + 1;
    }
    return;
  }
}

}  // namespace cronlint
