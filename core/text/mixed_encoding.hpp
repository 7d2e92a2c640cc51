#pragma once

#include <string_view>

namespace cronlint {

/// Whether the bytes are partly wide text and partly ASCII, as after `>>` across encodings. No
/// conversion would be right for both parts, so `decode` calls them binary.
bool mixes_encodings(std::string_view bytes);

}  // namespace cronlint
