#pragma once

#include "core/text/offset_map.hpp"
#include "linter/yaml/document.hpp"

namespace cronlint::yaml {

/// A scalar's value, with the way back to the text through quotes, escapes and folds.
MappedText mapped_value(std::string_view text, const Node& scalar);

/// A placeholder in the place of the node.
MappedText opaque_value(const Node& node);

}  // namespace cronlint::yaml
