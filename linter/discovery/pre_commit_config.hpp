#pragma once

#include <string_view>

namespace cronlint {

/// Whether the text of a .pre-commit-config.yaml gives cronlint's hook a `files:` pattern. The user
/// has then chosen the files that the hook hands over.
bool hook_has_files_pattern(std::string_view configuration);

}  // namespace cronlint
