#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "linter/installs/installers.hpp"
#include "linter/installs/neighbourhoods.hpp"
#include "linter/recognition/path_hints.hpp"

namespace cronlint {

/// The jobs that a script, a Dockerfile or their like writes to crontabs.
struct WrittenJobs {
  std::vector<WrittenCrontab> crontabs;
  /// Completes "the file ..." if it is past a limit.
  std::string excess;
};

/// Knows what the installers of a repository do with its files. It follows each installer once,
/// when the first question needs it. All paths are absolute, and any thread may ask. What it
/// returns points into it.
class Repository : public std::enable_shared_from_this<Repository> {
 public:
  /// `replacement` stands in for the tree's file of that path.
  Repository(const FileTree& tree, const std::string& current_folder,
             std::optional<RepositoryFile> replacement = {});

  /// The same repository with another text for one file, as when a fix is tried.
  [[nodiscard]] std::shared_ptr<Repository> with_file(RepositoryFile replacement) const;
  /// Takes the text that someone has read. False if the repository knows another text by that path.
  bool adopt(const std::string& path, std::string_view text);

  /// Spares listing a folder again.
  void note_folder(const std::string& folder, const std::vector<FolderEntry>& entries);
  std::string top_of(const std::string& folder);

  /// `images` reads no script that no image runs.
  enum class Installers : std::uint8_t { images, all };
  /// How far the installers say that the file is a crontab.
  Hint hint_from(Installers wanted, const std::string& path);
  /// Where a crontab ends up. Nothing if nothing tells.
  std::optional<Placement> place(const std::string& path);
  /// The file must have been adopted.
  WrittenJobs written_jobs(const std::string& path, FileType type);

  /// Whether a command such as `sed` edits the file on its way to cron.
  bool is_edited(const std::string& path);
  /// The patterns that the file, and the scripts around it, look for in crontabs.
  std::set<std::string> guards_around(const std::string& path);
  /// The files whose jobs depend on this one, as a crontab does on the Dockerfile that copies it.
  std::set<std::string> dependents(const std::string& path);
  /// A message for each installer that is past a limit, unless `written_jobs` has told of it.
  std::vector<std::string> untold_excesses();

 private:
  /// The installers of one neighbourhood, and what they do, by the path of a file or a folder.
  struct Index {
    std::multimap<std::string, const PlacedPath*, std::less<>> copied;
    std::multimap<std::string, const WrittenCrontab*, std::less<>> written;
    std::multimap<std::string, const Installer*, std::less<>> by_input;
    std::set<std::string> edited_files;
    std::set<std::string> guards;
  };

  std::vector<const Index*> indexes_for(const std::string& path, Installers wanted);
  bool is_edited_by(Installers wanted, const std::string& path);
  const Index& index_of(const Neighbourhood& place, const std::vector<std::string>& paths);
  const Installer* installer_at(const std::string& path, FileType type, const std::string& top);
  std::vector<const Placement*> candidates_for(const std::string& path, Installers wanted);

  std::mutex mutex_;
  std::string current_folder_;
  Checkout checkout_;
  CauseNames names_;
  Neighbourhoods neighbourhoods_;
  /// Null for a file that turned out to be none.
  std::map<std::string, std::unique_ptr<Installer>> installers_;
  /// By the list of installers that each is made from.
  std::unordered_map<const std::vector<std::string>*, Index> indexes_;
  std::set<std::string> told_excesses_;
};

}  // namespace cronlint
