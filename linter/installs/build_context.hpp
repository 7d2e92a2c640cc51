#pragma once

#include <string>

#include "linter/docker/dockerfile.hpp"
#include "linter/follow/following.hpp"
#include "linter/machine/machine_files.hpp"

namespace cronlint {

/// The nearest folder, from the Dockerfile's own up to the top of the repository, in which the most
/// of what it copies exists.
std::string guess_build_context(const std::string& path, const docker::Dockerfile& dockerfile,
                                const Following& following);

/// The files that `COPY` can take, without those that `.dockerignore` leaves out.
CopiedFolder open_build_context(const std::string& context, const std::string& dockerfile,
                                Following& following);

}  // namespace cronlint
