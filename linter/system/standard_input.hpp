#pragma once

#include <string>
#include <string_view>

#include "core/text/result.hpp"

namespace cronlint {

/// `-`, and the paths that lead to the same.
bool names_standard_input(std::string_view argument);
/// Whether it is a pipe or a file.
bool is_input_piped();

/// The bytes, which may be just past the size limit, or errno. Only the first call reads.
const Result<std::string, int>& read_standard_input();
/// Prints all of piped input, however much of it has been read.
void pass_input_through();

}  // namespace cronlint
