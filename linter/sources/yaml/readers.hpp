#pragma once

#include <optional>

#include "linter/sources/yaml/document.hpp"

namespace cronlint::yaml {

/// In one document. With the limit on nesting, it bounds time and memory.
inline constexpr std::size_t most_nodes = 1'000'000;

/// With libyaml. Gives where the first document begins that it could not read, if any.
std::optional<std::size_t> parse_documents(std::string_view text,
                                           const std::function<void(const Document&)>& take);

/// Takes `key: value` and `- ` lines from an offset on, and passes over all others.
void outline_documents(std::string_view text, std::size_t offset,
                       const std::function<void(const Document&)>& take);

}  // namespace cronlint::yaml
