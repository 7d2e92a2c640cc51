#pragma once

#include <optional>

#include "linter/yaml/document.hpp"

namespace cronlint::yaml {

/// What an alias of a long scalar counts for, since a source reads the scalar again.
inline constexpr std::size_t bytes_per_node = 256;

/// In one document. With the limit on nesting, it bounds time and memory.
inline constexpr std::size_t most_nodes = 1'000'000;

struct ParseEnd {
  /// Where the first document begins that libyaml could not read.
  std::optional<std::size_t> unparsed;
  bool has_too_many_nodes = false;
};

/// Reads with libyaml, for as long as the text is valid.
ParseEnd parse_documents(std::string_view text, const std::function<void(const Document&)>& take);

/// Takes `key: value` and `- ` lines from an offset on, and passes over all others. Returns false
/// if a document has too many nodes.
bool outline_documents(std::string_view text, std::size_t offset,
                       const std::function<void(const Document&)>& take);

}  // namespace cronlint::yaml
