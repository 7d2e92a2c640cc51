#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "linter/tree/file_tree.hpp"

namespace cronlint {

/// The installers that may install the files in a folder and below it. They lie in that folder, or
/// in a folder of it such as `docker` or `scripts`. No other installer is asked, so a file gets the
/// same placement in a walk, a hook and an editor, without a search of the whole repository.
struct Neighbourhood {
  /// The top of the repository. Without git, that is the current folder, or else a few levels up.
  std::string top;
  /// That of the parent folder; null at the top.
  const Neighbourhood* above = nullptr;
  /// Dockerfiles and Compose files.
  std::vector<std::string> image_files;
  /// Scripts, specs and Makefiles, and the files that may turn out to be scripts.
  std::vector<std::string> scripts;
};

/// Finds each folder's neighbourhood once.
class Neighbourhoods {
 public:
  Neighbourhoods(const FileTree& tree, std::string current_folder)
      : tree_(tree), current_folder_(std::move(current_folder)) {}

  /// Spares listing the folder again.
  void note_folder(const std::string& folder, const std::vector<FolderEntry>& entries);
  const Neighbourhood& of(const std::string& folder) { return find(folder, nullptr, nullptr); }

 private:
  const Neighbourhood& find(const std::string& folder, const std::vector<FolderEntry>* entries,
                            const std::string* top);
  [[nodiscard]] std::string find_top(const std::string& folder) const;
  void add_installers(const std::string& folder, const std::vector<FolderEntry>& entries, int depth,
                      Neighbourhood& place) const;

  const FileTree& tree_;
  std::string current_folder_;
  std::unordered_map<std::string, Neighbourhood> by_folder_;
};

}  // namespace cronlint
