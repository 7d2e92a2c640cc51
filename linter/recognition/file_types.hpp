#pragma once

#include <cstdint>
#include <string_view>

namespace cronlint {

/// What a file is, as far as its name tells.
enum class FileType : std::uint8_t {
  other,
  workflow,
  yaml,
  compose,
  dockerfile,
  rpm_spec,
  makefile,
  script,
  /// It is one if it begins with `#!`.
  maybe_script
};

/// A template suffix makes no difference.
FileType type_by_name(std::string_view path);

/// Settles `maybe_script`.
FileType type_by_content(FileType named, std::string_view text);

/// What text from a pipe is by its first lines, as the output of `helm template` is YAML.
FileType type_of_piped_text(std::string_view text);

/// For a file of this type that holds no job, such as "a Dockerfile in which cronlint reads no
/// job". Empty for a type that is no source of jobs.
std::string_view describe_file_type(FileType type);

}  // namespace cronlint
