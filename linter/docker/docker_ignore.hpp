#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace cronlint::docker {

/// The patterns of a `.dockerignore`, or those of `COPY --exclude`.
class DockerIgnore {
 public:
  /// One pattern a line.
  explicit DockerIgnore(std::string_view text);

  /// Whether a file is left out, by a pattern for itself or for a folder above it. The path is
  /// relative to the build context.
  [[nodiscard]] bool excludes(std::string_view path) const;

 private:
  struct Pattern {
    std::string text;
    bool is_negated = false;
  };
  /// Positions in `patterns_` by a literal part, so that a path is tried against few of them.
  using Index = std::map<std::string, std::vector<std::size_t>, std::less<>>;

  void add(std::string_view line);

  std::vector<Pattern> patterns_;
  Index by_prefix_;
  Index by_suffix_;
};

}  // namespace cronlint::docker
