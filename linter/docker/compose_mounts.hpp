#pragma once

#include "linter/docker/compose.hpp"
#include "linter/docker/compose_project.hpp"

namespace cronlint::docker {

/// The absolute form of a path that a Compose file names. Empty where that is not known.
std::string compose_host_path(std::string_view folder, std::string_view path);

/// The mounts in a service's `volumes`, `tmpfs`, `configs` or `secrets`, whichever `key` names.
std::vector<ServiceMount> read_compose_mounts(ComposeProject& project, const ComposeOrigin& origin,
                                              std::string_view key, const yaml::Node* list);

}  // namespace cronlint::docker
