#include "linter/installs/installers.hpp"

#include <iterator>

#include "linter/installs/placing.hpp"

namespace cronlint {
namespace {

constexpr InstallerType dockerfile_type{true, follow_dockerfile};
constexpr InstallerType compose_type{true, follow_compose_file};
constexpr InstallerType script_type{false, follow_install_script};
constexpr InstallerType rpm_spec_type{false, follow_rpm_spec};
constexpr InstallerType makefile_type{false, follow_makefile};

std::set<std::string> files_in(const std::vector<const Content*>& texts, ContentStore& contents) {
  const Content* all = nullptr;
  for (const Content* text : texts) {
    all = contents.join(all, text);
  }
  std::set<std::string> paths;
  for (const std::vector<ContentPart>& version : list_versions(all)) {
    for (const ContentPart& part : version) {
      if (const auto* copy = std::get_if<Content::Copy>(&part.content->node)) {
        paths.insert(copy->path);
      }
    }
  }
  return paths;
}

}  // namespace

const InstallerType* installer_type_of(FileType type) {
  switch (type) {
    case FileType::dockerfile:
      return &dockerfile_type;
    case FileType::compose:
      return &compose_type;
    case FileType::script:
    case FileType::maybe_script:
      return &script_type;
    case FileType::rpm_spec:
      return &rpm_spec_type;
    case FileType::makefile:
      return &makefile_type;
    default:
      return nullptr;
  }
}

Installer follow_installer(const RepositoryFile& file, const InstallerType& type,
                           Checkout& checkout, const std::string& top, CauseNames& names) {
  Following following{checkout, top, {file.path}};
  Installer installer;
  for (const FollowedMachine& machine : type.follow(file, following)) {
    if (following.has_given_up()) {
      break;
    }
    MachinePlacements placements = place_jobs(machine, following, names);
    std::ranges::move(placements.copied, std::back_inserter(installer.copied));
    std::ranges::move(placements.written, std::back_inserter(installer.written));
  }
  if (following.has_given_up()) {
    return {.excess = std::move(following.excess)};
  }
  installer.inputs = std::move(following.inputs);
  installer.edited_files = files_in(following.edited_texts, checkout.contents());
  installer.guards = std::move(following.guards);
  return installer;
}

}  // namespace cronlint
