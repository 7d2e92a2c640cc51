#include "rules/user/user_rules.hpp"

#include "rules/user/invalid_user.hpp"
#include "rules/user/missing_user.hpp"
#include "rules/user/unexpected_user.hpp"

namespace cronlint {

void add_user_rules(Registry& registry) {
  registry.add<MissingUser, UnexpectedUser, InvalidUser>();
}

}  // namespace cronlint
