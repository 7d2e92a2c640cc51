#pragma once

#include <optional>
#include <string_view>

#include "core/crontab/entry.hpp"
#include "core/dialect/dialect.hpp"

namespace cronlint {

std::string_view to_string(Kind kind);
std::optional<Kind> parse_kind(std::string_view name);

/// The name of the folder that a file is directly in.
std::string_view folder_name(std::string_view path);

/// Whether it is the temporary file of `crontab -e`.
bool is_being_edited(std::string_view path);
std::optional<Kind> kind_from_path(std::string_view path);
/// Weighs what follows each schedule. `masked` is `original` with its placeholders masked.
Kind kind_from_content(std::string_view original, std::string_view masked, const Dialect& dialect);

}  // namespace cronlint
