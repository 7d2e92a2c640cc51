#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cronlint {

/// The mode after `chmod` with `change`, such as `644` or `u+x,go-w`. Nothing if it is unknown.
std::optional<unsigned> changed_mode(std::optional<unsigned> mode, std::string_view change);

/// The user in `user:group`. Empty if it is unknown.
std::string owner_in(std::string_view user_and_group);

}  // namespace cronlint
