#pragma once

#include "core/shell/script.hpp"

namespace cronlint {

/// Whether what follows the `%` at `offset` looks like text for a program that reads standard
/// input. `before` is the parse of the command up to there.
bool is_input_meant(std::string_view command, std::size_t offset, const shell::Script& before);

}  // namespace cronlint
