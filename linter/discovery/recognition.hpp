#pragma once

#include <string_view>

#include "core/text/encoding.hpp"

namespace cronlint {

// .pre-commit-hooks.yaml and the editors' file-type detection follow the same names.

/// `crontab`, `crontab.*`, `*.crontab`, `*.cron`, `*.cron.d`, `cron.d/*` or `crontabs/*`, with or
/// without a template suffix.
bool has_crontab_name(std::string_view path);

/// A name that says otherwise all the same: YAML, source code, a manual page, a backup.
bool has_lookalike_name(std::string_view path);

/// A script, a program or a document under a crontab's name.
bool has_lookalike_content(std::string_view path, const SourceText& source);

}  // namespace cronlint
