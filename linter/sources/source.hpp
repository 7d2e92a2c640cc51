#pragma once

#include "linter/sources/found_pieces.hpp"

namespace cronlint {

/// A kind of file that holds jobs.
struct Source {
  std::string_view name;
  FoundPieces (*find_pieces)(const SourceText& file, const Settings& settings);
  /// Why its pieces have a dialect of their own, where they do.
  std::string_view reason;
  bool is_yaml = false;
};

inline FoundPieces whole_file(const SourceText& /*file*/, const Settings& settings) {
  FoundPieces found;
  found.add({settings});
  return found;
}

inline constexpr Source crontab_source{"crontab", whole_file};

}  // namespace cronlint
