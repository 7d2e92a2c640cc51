#pragma once

#include <map>
#include <string>

#include "core/text/offset_map.hpp"
#include "linter/docker/allowance.hpp"

// How Compose fills in variables, in its own file and in `.env` files.

namespace cronlint::docker {

using ComposeVariables = std::map<std::string, std::string, std::less<>>;

/// Replaces `$$`, `$NAME` and `${NAME}` with its modifiers. An unknown variable gives its default,
/// or else `opaque_byte`s. `quoting` is for the text that stays as it is written.
MappedText interpolate(const MappedText& text, const ComposeVariables& variables, Quoting quoting,
                       Allowance& allowance);

/// The variables that a `.env` file or an `env_file` sets. Values may use earlier ones, and those
/// of `outer`.
ComposeVariables parse_env_file(std::string_view text, const ComposeVariables& outer,
                                Allowance& allowance);

/// The variables of an `env_file` with `format: raw`, in which quotes and dollars are plain text.
ComposeVariables parse_raw_env_file(std::string_view text);

}  // namespace cronlint::docker
