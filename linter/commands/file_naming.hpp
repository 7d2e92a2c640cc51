#pragma once

#include <span>
#include <string>

#include "linter/cli/options.hpp"
#include "linter/discovery/target.hpp"

namespace cronlint {

/// What reports and patches call a file, where the name that the user gave will not do.
class FileNaming {
 public:
  FileNaming() = default;
  /// Looks at the disk only for what the options need.
  explicit FileNaming(const Options& options);

  /// To be called before `in_patch`, with all the files that the patch changes.
  void choose_patch_folder(std::span<const Target* const> patched);

  /// GitHub and GitLab find a file only by its path from the top of the repository.
  [[nodiscard]] std::string in_report(const Target& target) const;
  /// From `patch_folder`, and past any link, which git would not patch.
  [[nodiscard]] std::string in_patch(const Target& target) const;
  /// Where the patch is to be applied. No tool takes a path that leads out of it.
  [[nodiscard]] const std::string& patch_folder() const { return patch_folder_; }

 private:
  /// Empty where the report keeps the given names.
  std::string project_folder_;
  std::string patch_folder_;
};

}  // namespace cronlint
