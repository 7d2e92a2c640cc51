#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/text/offset_map.hpp"
#include "linter/tree/file_tree.hpp"

// The services of a Compose file, after interpolation, `extends` and `env_file`. What interpolation
// leaves unknown is `opaque_byte`s. All spans and maps lead to the Compose file that was given;
// text from another file leads, as a whole, to the key that names that file or to the service's
// name.

namespace cronlint::docker {

struct ServiceBuild {
  /// Both paths are absolute.
  std::string context;
  std::string dockerfile;
  /// Empty for the last stage.
  std::string target;
  std::map<std::string, std::string, std::less<>> arguments;
};

/// A volume, a bind mount, a `configs` or `secrets` entry, or a `tmpfs`.
struct ServiceMount {
  /// The absolute path of the file or folder that is mounted. Empty where that is not known, as for
  /// a named volume.
  std::string source;
  /// The inline `content` of a config, or the value that `.env` gives its `environment`.
  std::optional<MappedText> content;
  std::string target;
  Span span;
};

struct Service {
  std::string name;
  Span name_span;
  std::string image;
  std::optional<ServiceBuild> build;
  std::vector<ServiceMount> mounts;
  /// As words. Compose splits a string as a shell would, but runs no shell.
  std::optional<std::vector<MappedText>> entrypoint;
  std::optional<std::vector<MappedText>> command;
  std::string user;
  std::string working_dir;
  /// From `env_file` and `environment`. A variable that is passed through has no known value.
  std::map<std::string, std::optional<MappedText>, std::less<>> environment;
};

struct ComposeFile {
  std::vector<Service> services;
  /// The other files that were read, as absolute paths.
  std::vector<std::string> inputs;
  /// The file is past a limit, and some of it was not read.
  bool is_too_large = false;
};

/// `compose.yaml`, `docker-compose.yml`, `docker-compose.prod.yml`, `app.compose.yml` and the like.
bool is_compose_name(std::string_view name);

/// `text` is that of the file at the absolute `path`. A service overrides the one of its name in
/// the folder's main Compose file if it has neither `image` nor `build`, or stands in a
/// `compose.override.yaml`. Nothing outside `top` is read.
ComposeFile read_compose(const FileTree& tree, const std::string& top, const std::string& path,
                         std::string_view text);

}  // namespace cronlint::docker
