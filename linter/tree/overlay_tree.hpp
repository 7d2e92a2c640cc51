#pragma once

#include "linter/tree/memory_tree.hpp"

namespace cronlint {

/// Another tree with some files replaced or added, as by an editor's unsaved buffers. A replaced
/// file keeps its mode and owner. A text shows only at its own path, and not through links to it.
class OverlayTree final : public FileTree {
 public:
  /// `base` must outlive the overlay.
  explicit OverlayTree(const FileTree& base) : base_(base) {}

  void put(const std::string& path, std::string text) { texts_.put(path, std::move(text)); }
  /// Undoes `put`, so that the base's file shows again.
  void remove(const std::string& path) { texts_.remove(path); }

  [[nodiscard]] FileStatus status(const std::string& path) const override;
  [[nodiscard]] Result<std::vector<FolderEntry>, int> list(
      const std::string& folder) const override;
  [[nodiscard]] Result<std::string, int> read(const std::string& path,
                                              std::size_t most_bytes) const override;
  [[nodiscard]] Result<std::string, int> link_target(const std::string& path) const override;

 private:
  const FileTree& base_;
  MemoryTree texts_;
};

}  // namespace cronlint
