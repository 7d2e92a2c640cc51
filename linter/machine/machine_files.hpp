#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "linter/machine/content.hpp"
#include "linter/tree/file_tree.hpp"

namespace cronlint {

/// A file's mode and owner. Either may be unknown.
struct FileAccess {
  std::optional<unsigned> mode;
  /// A name or a number; empty if it is unknown.
  std::string owner;
};

struct MachineFile {
  /// Its text, unless `copy` is set.
  const Content* content = nullptr;
  /// Set for a file that is still the repository's own, inside a `CopiedFolder`.
  std::optional<Content::Copy> copy;
  FileAccess access;
  /// The last command that wrote it.
  Cause writer;
  bool is_written_by_crontab = false;
};

/// A folder of the repository on a machine. Its files are looked at only when someone asks.
struct CopiedFolder {
  /// Absolute, in the repository.
  std::string path;
  /// Takes an absolute path in the repository. May be empty.
  std::function<bool(const std::string&)> excludes;
  /// What all its files get.
  FileAccess access;
  /// Where `access` has no mode, each file keeps its executable bit.
  bool keeps_modes = true;
  Cause cause;
};

/// The files that are known to be on a machine. Of any other path nothing is known. All paths are
/// absolute, and may have unknown parts as the symbol of a `ShellValue` does.
class MachineFiles {
 public:
  explicit MachineFiles(const FileTree& repository) : repository_(&repository) {}

  [[nodiscard]] std::optional<MachineFile> find(const std::string& path) const;
  [[nodiscard]] bool is_folder(const std::string& path) const;
  /// The paths of the known files and folders in a folder, sorted.
  [[nodiscard]] std::vector<std::string> list(const std::string& folder) const;
  /// The known paths that a shell pattern matches.
  [[nodiscard]] std::vector<std::string> match(const std::string& pattern) const;

  void put(const std::string& path, MachineFile file);
  void put(const std::string& path, CopiedFolder folder);
  void make_folder(const std::string& path);
  /// Removes a file, or a folder with all that is in it.
  void remove(const std::string& path);
  /// From now on, nobody knows the modes and owners of what is at or below the path.
  void forget_access(const std::string& path);

  /// Copies a file or the content of a folder, perhaps from another machine. `adjust` may change
  /// the mode and the owner of each copy. Returns how much work that took.
  std::size_t copy(const MachineFiles& source, const std::string& from, const std::string& to,
                   const std::function<void(FileAccess&)>& adjust);

  /// Every file and copied folder that was put here and has not been removed.
  void for_each(const std::function<void(const std::string&, const MachineFile&)>& take_file,
                const std::function<void(const CopiedFolder&)>& take_folder) const;
  [[nodiscard]] std::size_t size() const { return changes_made_; }
  /// Each look-up goes through all copies onto one folder, so there is a limit on those.
  [[nodiscard]] bool has_too_many_copies() const { return has_too_many_copies_; }

 private:
  struct EmptyFolder {};
  struct Removal {};
  struct ForgottenAccess {};
  struct Change {
    /// Of two changes to a path or to the folders above it, the later one counts.
    std::size_t time;
    std::variant<MachineFile, CopiedFolder, EmptyFolder, Removal, ForgottenAccess> what;
  };
  /// A change, with the part of a path below the one that was changed.
  struct ChangeAbove {
    const Change* change;
    std::string_view rest;
  };

  /// The changes to a path and to the folders above it since their last removal, latest first.
  [[nodiscard]] std::vector<ChangeAbove> history(std::string_view path) const;
  [[nodiscard]] std::optional<MachineFile> find_in(const CopiedFolder& folder,
                                                   std::string_view rest) const;
  void add(const std::string& path, decltype(Change::what) what);

  const FileTree* repository_;
  std::map<std::string, std::vector<Change>, std::less<>> changes_;
  std::size_t changes_made_ = 0;
  bool has_too_many_copies_ = false;
};

}  // namespace cronlint
