#include "linter/commands/file_naming.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "linter/system/disk_tree.hpp"
#include "linter/system/paths.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {
namespace {

std::string real_location(const Target& target) {
  const std::string real =
      target.origin == Target::Origin::standard_input ? "" : real_path(target.location());
  return real.empty() ? target.absolute : real;
}

/// The current folder if it holds all targets, else the top of its checkout, else the nearest that
/// does.
std::string find_patch_folder(std::span<const Target* const> targets) {
  const std::string current = absolute_path(".");
  std::string folder = current;
  for (const Target* target : targets) {
    for (const std::string real = real_location(*target); !path_below(folder, real);) {
      folder = parent_path(folder);
    }
  }
  return folder == current ? folder : checkout_root(disk_tree(), folder).value_or(folder);
}

/// A runner may have fetched the files without git.
std::string find_project_folder() {
  if (auto root = checkout_root(disk_tree(), absolute_path("."))) {
    return *root;
  }
  for (const char* variable : {"CI_PROJECT_DIR", "GITHUB_WORKSPACE"}) {
    if (std::string folder = real_path(std::string(environment_variable(variable)));
        !folder.empty()) {
      return folder;
    }
  }
  return absolute_path(".");
}

}  // namespace

FileNaming::FileNaming(const Options& options) {
  if (options.format != nullptr && options.format->names_from_project) {
    project_folder_ = find_project_folder();
  }
}

void FileNaming::choose_patch_folder(std::span<const Target* const> patched) {
  patch_folder_ = find_patch_folder(patched);
}

std::string FileNaming::in_report(const Target& target) const {
  if (project_folder_.empty() || target.is_nameless) {
    return target.name;
  }
  // The given path may reach the project through a link.
  const std::string real =
      join_path(real_path(parent_path(target.absolute)), base_name(target.absolute));
  return std::string(path_below(project_folder_, target.absolute)
                         .value_or(path_below(project_folder_, real).value_or(target.name)));
}

std::string FileNaming::in_patch(const Target& target) const {
  return std::string(*path_below(patch_folder_, real_location(target)));
}

}  // namespace cronlint
