#pragma once

#include <string_view>

namespace cronlint::test {

/// Throws std::logic_error where a property does not hold for the input.
using FuzzTarget = void (*)(std::string_view input);

void fuzz_lint(std::string_view input);

/// "lint", "schedule", "phrase", "shell", "dockerfile" or "lsp"; else null.
FuzzTarget find_fuzz_target(std::string_view name);

}  // namespace cronlint::test
