#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "linter/docker/allowance.hpp"

namespace cronlint::docker {

/// The result of `${NAME#pattern}`, where `operation` is `#`, `##`, `%` or `%%`, or that of
/// `${NAME/pattern/replacement}`, where it is `/` or `//`. Nothing if it cannot be known.
std::optional<std::string> apply_value_pattern(std::string value, std::string_view operation,
                                               std::string_view pattern,
                                               std::string_view replacement, Allowance& allowance);

}  // namespace cronlint::docker
