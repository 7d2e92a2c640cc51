#pragma once

#include <optional>
#include <string>
#include <string_view>

// The `Quoting`s that Dockerfiles and Compose files share.

namespace cronlint::docker {

/// For text that is not written where it leads to, such as a variable's value.
std::optional<std::string> refuse_every_edit(std::string_view text);
/// Takes only text that means itself in every kind of quotes: `> /dev/null`, but not `\%`.
std::optional<std::string> only_inert_text(std::string_view text);
/// Like `only_inert_text`, and refuses blanks too, since they would end an unquoted word.
std::optional<std::string> only_inert_word(std::string_view text);
/// For a JSON string or a double-quoted YAML scalar.
std::optional<std::string> in_json_string(std::string_view text);

}  // namespace cronlint::docker
