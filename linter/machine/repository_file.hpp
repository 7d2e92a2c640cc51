#pragma once

#include <string>
#include <string_view>

#include "core/text/span.hpp"

namespace cronlint {

/// A file of the repository that says something about a machine, such as a Dockerfile or a script.
struct RepositoryFile {
  /// Absolute.
  std::string path;
  std::string text;
};

/// The place in the repository that makes something happen on a machine.
struct Cause {
  /// Null where there is no such place.
  const RepositoryFile* file = nullptr;
  Span span;
  /// What the place does with a file, as in "Dockerfile:3 copies it".
  std::string_view verb = "installs";
};

}  // namespace cronlint
