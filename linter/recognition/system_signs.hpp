#pragma once

#include <string_view>

namespace cronlint {

/// Whether a job names a home folder as only macOS has them. It takes `/Users/sam/bin/job`, and
/// refuses `/mnt/c/Users/sam`, `https://host/Users/1` and a path in a comment.
bool names_macos_home(std::string_view crontab);

}  // namespace cronlint
