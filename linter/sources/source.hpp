#pragma once

#include "core/text/encoding.hpp"
#include "core/text/offset_map.hpp"
#include "rules/settings.hpp"

namespace cronlint {

/// Crontab text, or a lone schedule, in a file.
struct Piece {
  /// With the piece's own dialect, kind, zone and scope.
  Settings settings;
  /// Unset where the piece is the whole file.
  std::optional<SourceText> excerpt;
  /// From the excerpt to the file.
  OffsetMap map;
};

/// A kind of file that holds jobs.
struct Source {
  std::string_view name;
  /// In file order.
  std::vector<Piece> (*find_pieces)(const SourceText& file, const Settings& settings);
};

inline constexpr Source crontab_source{"crontab",
                                       [](const SourceText& /*file*/, const Settings& settings) {
                                         return std::vector<Piece>{{settings}};
                                       }};

}  // namespace cronlint
