#pragma once

#include <deque>
#include <map>
#include <memory>
#include <unordered_map>

#include "linter/evidence/evidence.hpp"
#include "linter/evidence/image.hpp"
#include "linter/request/request.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {

/// Finds what Dockerfiles and paths tell of a file. It reads each Dockerfile once. All paths are
/// absolute.
class EvidenceFinder {
 public:
  EvidenceFinder(const FileTree& tree, const Request& request) : tree_(tree), request_(request) {}

  /// Spares listing a folder again.
  void note_folder(const std::string& folder, const std::vector<FolderEntry>& entries);

  /// Null where there is none. The result lives as long as the finder.
  const Evidence* find(const std::string& path);
  /// Whether an image installs the file as a crontab.
  bool is_installed(const std::string& path);
  /// Whether `is_installed` could be true of any file in the folder.
  bool may_install_from(const std::string& folder);

  /// The top of the repository that a folder is in. Without git, that is the current folder, or
  /// else a few levels up.
  const std::string& top_of(const std::string& folder) { return folder_at(folder).top; }

 private:
  struct Dockerfile {
    std::string path;
    std::string text;
    std::string top;
    bool mentions_cron = false;
    /// Made on first use.
    std::unique_ptr<Image> image;
  };

  struct Folder {
    std::string top;
    /// Its own, and those of the folders above.
    std::vector<Dockerfile*> dockerfiles;
  };

  const Folder& folder_at(const std::string& folder,
                          const std::vector<FolderEntry>* entries = nullptr,
                          const std::string* top = nullptr);
  void add_dockerfiles(const std::string& folder, const std::vector<FolderEntry>& entries,
                       Folder& known);
  std::vector<Evidence> ask_images(const std::string& path, bool only_about_cron);

  const FileTree& tree_;
  const Request& request_;
  std::unordered_map<std::string, Folder> folders_;
  std::map<std::string, Dockerfile> dockerfiles_;
  std::deque<Evidence> found_;
};

}  // namespace cronlint
