#pragma once

#include <map>

#include "linter/tree/file_tree.hpp"

namespace cronlint {

/// Files that exist only in memory. They belong to root, and there are no links. A folder exists
/// for as long as a file lies below it.
class MemoryTree final : public FileTree {
 public:
  /// Adds the file at an absolute path, or replaces it.
  void put(const std::string& path, std::string text, unsigned mode = 0644);
  void remove(const std::string& path);

  [[nodiscard]] FileStatus status(const std::string& path) const override;
  [[nodiscard]] Result<std::vector<FolderEntry>, int> list(
      const std::string& folder) const override;
  [[nodiscard]] Result<std::string, int> read(const std::string& path,
                                              std::size_t most_bytes) const override;
  [[nodiscard]] Result<std::string, int> link_target(const std::string& path) const override;

 private:
  struct File {
    std::string text;
    unsigned mode = 0;
  };

  /// By path, without `.` and `..`.
  std::map<std::string, File> files_;
};

}  // namespace cronlint
