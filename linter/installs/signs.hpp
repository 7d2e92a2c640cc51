#pragma once

#include <optional>
#include <string_view>

#include "linter/installs/placement.hpp"

// What a crontab tells of itself, where no machine is seen to install it.

namespace cronlint {

std::optional<Placement> sign_in_path(std::string_view path);

/// A job with a home folder as only macOS has them. It takes `/Users/sam/bin/job`, and refuses
/// `/mnt/c/Users/sam`, `https://host/Users/1` and a path in a comment.
std::optional<Placement> sign_in_text(std::string_view crontab);

}  // namespace cronlint
