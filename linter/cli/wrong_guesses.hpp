#pragma once

#include "linter/cli/options.hpp"

namespace cronlint {

/// For a first argument that is no command and no file: does to the options what was meant by it,
/// or says what to type. A program that asks for a report gets no guesses.
std::optional<Failure> meet_wrong_guess(Options& options, bool wants_report);

}  // namespace cronlint
