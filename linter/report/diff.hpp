#pragma once

#include <string>
#include <string_view>

namespace cronlint {

/// A unified diff that `git apply` takes. It is short for changes as local as fixes are, and takes
/// linear time.
std::string unified_diff(std::string_view path, std::string_view before, std::string_view after);

}  // namespace cronlint
