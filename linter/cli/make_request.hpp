#pragma once

#include "linter/cli/options.hpp"
#include "linter/request/request.hpp"

namespace cronlint {

/// What the options, the environment and the clock tell an analysis. It names no file to analyse.
Request make_request(const Options& options);
/// The same, with the files that the command line names. It reads standard input, if that is one.
Request make_request_with_files(const Options& options);

/// Whether the command line asks for standard input.
bool reads_standard_input(const Options& options);

}  // namespace cronlint
