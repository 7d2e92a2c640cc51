#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linter/installs/placement.hpp"

// Several machines may have the same jobs. These functions settle on one placement for them.

namespace cronlint {

/// For a crontab. It keeps what independent machines agree on, since a wrong guess is worse than
/// none. `sign` is what the file's own path tells.
std::optional<Placement> choose_placement(std::vector<const Placement*> candidates,
                                          const std::optional<Placement>& sign);

/// For the lines that a script prints. Each line stays only in the crontab that is the best guess.
std::vector<WrittenCrontab> choose_written_crontabs(std::vector<const WrittenCrontab*> candidates);

}  // namespace cronlint
