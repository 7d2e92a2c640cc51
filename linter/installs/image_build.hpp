#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "linter/follow/following.hpp"
#include "linter/machine/machine.hpp"

namespace cronlint {

struct BuildRequest {
  const RepositoryFile& dockerfile;
  /// If it is empty, the nearest folder that holds what the Dockerfile copies.
  std::string context;
  std::map<std::string, std::string, std::less<>> arguments;
};

/// One `FROM` of a Dockerfile, with all that follows it.
struct Stage {
  /// In lower case; empty if it has none.
  std::string name;
  std::shared_ptr<Machine> machine;
  /// A later stage is built on it, or copies from it.
  bool is_used_by_later_stage = false;
};

/// Follows a Dockerfile. Its machines are built, and not yet started.
std::vector<Stage> build_stages(const BuildRequest& request, Following& following);

/// What is known of an image that the repository does not build.
std::shared_ptr<Machine> machine_of_image(std::string_view reference, const FileTree& repository);

/// Follows what a container does when it starts: its entrypoint, with its command as arguments.
void start_container(Machine& machine, Following& following);

}  // namespace cronlint
