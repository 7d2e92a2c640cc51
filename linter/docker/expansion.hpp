#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "linter/docker/dockerfile.hpp"

// How BuildKit fills in `ARG` and `ENV` variables. An unknown value becomes one `opaque_byte` for
// each byte of the `$NAME` that stands for it. `${NAME:-word}` of an unknown variable gives `word`.

namespace cronlint::docker {

/// Gives a variable's value, which may hold `opaque_byte`s, or nothing if it is unknown.
using VariableLookup = std::function<std::optional<std::string>(std::string_view name)>;

struct Expander {
  char escape = '\\';
  VariableLookup lookup;

  /// One word, without its quotes, as for `WORKDIR`, `USER` or a flag.
  [[nodiscard]] MappedText word(const MappedText& text) const;
  /// The words of `FROM`, `COPY` or `ADD`, in either form. `<<NAME` stays as it is written.
  [[nodiscard]] std::vector<MappedText> words(const Instruction& instruction) const;
  /// The variables of `ENV` or `ARG`, in either form of `ENV`. An `ARG` may have no value.
  [[nodiscard]] std::vector<std::pair<std::string, std::optional<MappedText>>> assignments(
      const Instruction& instruction) const;
  /// What `COPY` writes for a here-document of the Dockerfile `file`.
  [[nodiscard]] MappedText here_document(std::string_view file, const HereDocument& document) const;
};

}  // namespace cronlint::docker
