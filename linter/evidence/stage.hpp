#pragma once

#include <cstdint>
#include <optional>

#include "linter/evidence/dockerfile.hpp"
#include "linter/evidence/image_systems.hpp"

namespace cronlint {

/// For one stage. No real image comes near.
inline constexpr std::size_t most_build_steps = 500;

/// Something that building or starting an image does with files.
struct BuildStep {
  enum class Type : std::uint8_t {
    /// From the build context, or from another stage.
    add,
    copy,
    move,
    remove,
    /// `crontab FILE`; `to` is the user.
    install,
    /// A daemon is given the file, or a folder of users' files.
    serve,
    /// These change the text.
    strip_returns,
    append,
    substitute
  };

  Type type;
  /// Absolute, and perhaps with wildcards.
  std::string from;
  /// It ends in a slash where it is surely a folder.
  std::string to;
  std::optional<std::size_t> from_stage;
  const Instruction* instruction = nullptr;
};

/// One FROM of a Dockerfile, with all that it inherits.
struct Stage {
  std::string name;
  const ImageSystem* system = nullptr;
  std::vector<const ImageDaemon*> installed;
  const ImageDaemon* started = nullptr;
  /// What it has only in /usr/local/bin.
  WordList local_programs;
  BuildVariables variables;
  std::string folder = "/";
  std::string user = "root";
  std::vector<BuildStep> steps;
  /// It starts with a script that is not in the repository, and that may do anything.
  bool has_unseen_script = false;
};

}  // namespace cronlint
