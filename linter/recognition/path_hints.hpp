#pragma once

#include <cstdint>
#include <string_view>

namespace cronlint {

/// How far a file's path says that it is a crontab.
enum class Hint : std::uint8_t {
  /// The name says that it is something else, such as source code or an editor's backup.
  ruled_out,
  none,
  /// "cron" is somewhere in it.
  faint,
  /// `*.cron` or `crontab.*`, which are also names of scripts and settings.
  likely,
  /// `crontab`, `*.crontab`, `*.cron.d`, or a file in `cron.d`, `crontabs` or `cron/tabs`.
  strong
};

/// A template suffix makes no difference. Of the folders, those below `top` count, and the nearest
/// three.
Hint hint_in_path(std::string_view path, std::string_view top);

/// A name that says otherwise all the same: YAML, source code, a manual page, an editor's backup.
bool has_lookalike_name(std::string_view path);

}  // namespace cronlint
