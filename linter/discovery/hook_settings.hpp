#pragma once

#include <cstdint>
#include <string_view>

namespace cronlint {

/// Who has chosen the files that a hook hands over.
enum class Chooser : std::uint8_t {
  /// They are all that have changed.
  nobody,
  /// The hook has a `files:` pattern of the user's.
  user,
  unknown
};

/// By the text of a .pre-commit-config.yaml.
Chooser chooser_in(std::string_view configuration);

}  // namespace cronlint
