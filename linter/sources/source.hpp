#pragma once

#include "linter/sources/found_pieces.hpp"
#include "linter/tree/file_tree.hpp"

namespace cronlint {

/// The files around one that is checked, such as the scripts that a Dockerfile runs.
struct Surroundings {
  /// Null for a text that stands alone.
  const FileTree* tree = nullptr;
  /// Where a text without a path is taken to be.
  std::string_view current_folder;
};

/// A kind of file that holds jobs.
struct Source {
  std::string_view name;
  FoundPieces (*finder)(const SourceText& file, const Settings& settings,
                        const Surroundings& surroundings);
  /// Why its pieces have a dialect of their own, where they do.
  std::string_view reason;
  bool is_yaml = false;
  /// A checker sets these in its own copy of the source.
  Surroundings surroundings;

  [[nodiscard]] FoundPieces find_pieces(const SourceText& file, const Settings& settings) const {
    return finder(file, settings, surroundings);
  }
};

/// The finder of a source that looks at no other file.
template <FoundPieces (*Find)(const SourceText&, const Settings&)>
FoundPieces in_text_alone(const SourceText& file, const Settings& settings,
                          const Surroundings& /*surroundings*/) {
  return Find(file, settings);
}

inline FoundPieces whole_file(const SourceText& /*file*/, const Settings& settings) {
  FoundPieces found;
  found.add({settings});
  return found;
}

inline constexpr Source crontab_source{"crontab", in_text_alone<whole_file>};

}  // namespace cronlint
