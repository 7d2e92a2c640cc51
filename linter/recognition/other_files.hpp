#pragma once

#include <string_view>

namespace cronlint {

/// What a file is by its name or its first lines, such as "a Makefile", if that is plainly not a
/// crontab. Empty otherwise.
std::string_view describe_other_file(std::string_view path, std::string_view text);

}  // namespace cronlint
