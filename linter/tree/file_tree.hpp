#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/text/result.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

struct FolderEntry {
  std::string name;
  /// Neither is set for a link, a pipe or a device.
  bool is_folder = false;
  bool is_regular = false;
};

/// The files that an analysis may look at: those of the disk, of memory, or of an editor's buffers.
/// Nothing else in the analysis touches files. Paths are absolute, and errors are `errno` values.
class FileTree {
 public:
  virtual ~FileTree() = default;

  /// It follows symbolic links, and sets `link_owner` if the path itself is one.
  [[nodiscard]] virtual FileStatus status(const std::string& path) const = 0;
  /// The entries of a folder, sorted by name.
  [[nodiscard]] virtual Result<std::vector<FolderEntry>, int> list(
      const std::string& folder) const = 0;
  /// Up to `most_bytes` from the start of a file. It never waits for a pipe.
  [[nodiscard]] virtual Result<std::string, int> read(const std::string& path,
                                                      std::size_t most_bytes) const = 0;
  /// What a symbolic link holds. The error is `EINVAL` for a file that is no link.
  [[nodiscard]] virtual Result<std::string, int> link_target(const std::string& path) const = 0;
};

}  // namespace cronlint
