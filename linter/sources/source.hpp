#pragma once

#include "linter/sources/found_job_sets.hpp"

namespace cronlint {

class Repository;

/// What is known of a file beside its text.
struct Surroundings {
  /// Null for a text that stands alone.
  Repository* repository = nullptr;
  /// Where the file is in the repository, as an absolute path.
  std::string path = "/file";
  /// For a crontab: where it ends up. May be null.
  std::shared_ptr<const Placement> placement;
  /// The configuration names a dialect, which no placement then changes.
  bool is_dialect_configured = false;
};

/// A kind of file that holds jobs.
struct Source {
  std::string_view name;
  FoundJobSets (*find)(const SourceText& file, const Settings& settings,
                       const Surroundings& surroundings);
  /// Why its job sets have a dialect of their own, where they do.
  std::string_view reason;
  bool is_yaml = false;
};

/// The finder of a source that looks at no other file.
template <FoundJobSets (*Find)(const SourceText&, const Settings&)>
FoundJobSets in_text_alone(const SourceText& file, const Settings& settings,
                           const Surroundings& /*surroundings*/) {
  return Find(file, settings);
}

FoundJobSets take_whole_file(const SourceText& file, const Settings& settings,
                             const Surroundings& surroundings);

inline constexpr Source crontab_source{"crontab", take_whole_file};

}  // namespace cronlint
