#include "linter/installs/signs.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "core/crontab/places.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/dialect/dialect.hpp"

namespace cronlint {

std::optional<Placement> sign_in_path(std::string_view path) {
  path = without_template_suffix(path);
  const std::string_view name = base_name(path);
  if (folder_name(path) == "debian" && (name == "cron.d" || name.ends_with(".cron.d"))) {
    return Placement{
        .dialect = "debian", .kind = Kind::system, .reason = "it is part of a Debian package"};
  }
  if (const CronFolder* folder = cron_folder_ending(path);
      folder != nullptr && !folder->dialect.empty()) {
    return Placement{.dialect = folder->dialect,
                     .reason = fmt::format("only {} has {}", find_dialect(folder->dialect)->label,
                                           folder->path.substr(1))};
  }
  if (folder_name(path) == "supercronic" || contains(name, "supercronic")) {
    return Placement{
        .dialect = "supercronic", .kind = Kind::user, .reason = "its path names supercronic"};
  }
  return std::nullopt;
}

std::optional<Placement> sign_in_text(std::string_view crontab) {
  constexpr std::string_view folder = "/Users/";
  // Crontabs are full of slashes, so a search that begins with one is slow.
  if (!contains(crontab, folder.substr(1))) {
    return std::nullopt;
  }
  std::size_t line_end = 0;
  bool is_comment = false;
  for (std::size_t offset = crontab.find(folder, 1); offset != std::string_view::npos;
       offset = crontab.find(folder, offset + 1)) {
    if (offset >= line_end) {
      line_end = std::min(crontab.find('\n', offset), crontab.size());
      is_comment = crontab[skip(crontab, crontab.rfind('\n', offset) + 1, is_blank)] == '#';
    }
    const bool begins_word = contains(" \t\"'=<>(", crontab[offset - 1]);
    if (begins_word && !is_comment) {
      return Placement{.dialect = "macos", .reason = "only macOS has /Users"};
    }
  }
  return std::nullopt;
}

}  // namespace cronlint
