#pragma once

#include "linter/tree/file_tree.hpp"

namespace cronlint {

/// The files of this machine. Thread-safe.
class DiskTree final : public FileTree {
 public:
  [[nodiscard]] FileStatus status(const std::string& path) const override;
  [[nodiscard]] Result<std::vector<FolderEntry>, int> list(
      const std::string& folder) const override;
  [[nodiscard]] Result<std::string, int> read(const std::string& path,
                                              std::size_t most_bytes) const override;
  [[nodiscard]] Result<std::string, int> link_target(const std::string& path) const override;
};

/// A `DiskTree` that lives as long as the program.
const FileTree& disk_tree();

}  // namespace cronlint
