#pragma once

#include <memory>
#include <string>
#include <vector>

#include "linter/follow/following.hpp"
#include "linter/machine/machine.hpp"

// The files of a repository that describe machines, and how each is followed.

namespace cronlint {

/// A machine in its final state.
struct FollowedMachine {
  std::shared_ptr<const Machine> machine;
  /// Its Dockerfile, or else the file that describes it. The machines of one image, such as its
  /// stages and the services that use it, are not independent evidence.
  std::string image;
  /// Of two machines of one image that are otherwise alike, the one with the higher number counts.
  std::size_t precedence = 0;
  /// It is meant to run, and is no mere step of a build.
  bool is_final = true;
};

/// One for each stage.
std::vector<FollowedMachine> follow_dockerfile(const RepositoryFile& file, Following& following);
/// One for each service.
std::vector<FollowedMachine> follow_compose_file(const RepositoryFile& file, Following& following);
/// The unknown host on which someone runs the script.
std::vector<FollowedMachine> follow_install_script(const RepositoryFile& file,
                                                   Following& following);
/// The host on which the package is installed.
std::vector<FollowedMachine> follow_rpm_spec(const RepositoryFile& file, Following& following);

/// The unknown host on which someone runs its recipes.
std::vector<FollowedMachine> follow_makefile(const RepositoryFile& file, Following& following);

/// An unknown host that has the repository, and is in the folder of one of its files.
std::shared_ptr<Machine> host_with_checkout(const RepositoryFile& file, const Following& following);

}  // namespace cronlint
