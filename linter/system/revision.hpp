#pragma once

#include <string_view>

namespace cronlint {

/// A checksum of the sources that the program was built from. The build writes its definition.
std::string_view source_revision();

}  // namespace cronlint
