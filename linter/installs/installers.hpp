#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "linter/installs/cause_names.hpp"
#include "linter/installs/placement.hpp"
#include "linter/recognition/file_types.hpp"

namespace cronlint {

/// A kind of file that may put jobs on a machine.
struct InstallerType {
  /// It describes containers. Such files are few, so each is followed whatever it holds.
  bool builds_images;
  std::vector<FollowedMachine> (*follow)(const RepositoryFile& file, Following& following);
};

/// Null for a type of file that installs nothing.
const InstallerType* installer_type_of(FileType type);

/// What one Dockerfile, Compose file or script does with the repository's text.
struct Installer {
  std::vector<PlacedPath> copied;
  std::vector<WrittenCrontab> written;
  /// The repository's files on which this depends, its own among them.
  std::set<std::string> inputs;
  /// The repository's files that a command such as `sed` edits.
  std::set<std::string> edited_files;
  /// The patterns that it looks for in crontabs.
  std::set<std::string> guards;
  /// Completes "the file ..." if it is past a limit. It then has no placements.
  std::string excess;
};

Installer follow_installer(const RepositoryFile& file, const InstallerType& type,
                           Checkout& checkout, const std::string& top, CauseNames& names);

}  // namespace cronlint
