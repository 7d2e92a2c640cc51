#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cronlint {

/// The files that git tracks. An ignore pattern does not apply to them.
class GitIndex {
 public:
  /// Takes the bytes of `.git/index`, in version 2, 3 or 4. A damaged index tracks nothing.
  explicit GitIndex(std::string_view bytes);

  /// Whether it tracks the file, or any file below the folder. The path is from the top of the
  /// repository.
  [[nodiscard]] bool tracks(std::string_view path, bool is_folder) const;

 private:
  /// Sorted.
  std::vector<std::string> paths_;
};

}  // namespace cronlint
