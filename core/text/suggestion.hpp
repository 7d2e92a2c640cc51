#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace cronlint {

/// The one candidate that `word` most probably misspells. Case is ignored.
std::optional<std::string_view> nearest_word(std::string_view word,
                                             std::span<const std::string_view> candidates);

/// "; did you mean 'x'?", or nothing.
std::string did_you_mean(std::string_view suggestion);
std::string did_you_mean(std::string_view word, std::span<const std::string_view> candidates);

}  // namespace cronlint
