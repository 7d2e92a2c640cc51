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

  /// It has more than 100,000 patterns, or a line that is too long for Docker, and the rest was not
  /// read.
  [[nodiscard]] bool is_too_long() const { return is_too_long_; }

 private:
  struct Pattern {
    std::string text;
    bool is_negated = false;
  };

  void add(std::string_view line);
  [[nodiscard]] std::string_view rarest_key(const std::vector<std::string>& literals) const;

  std::vector<Pattern> patterns_;
  /// Positions in `patterns_`, each under a key: a few bytes that every path it matches must hold.
  /// So a path is tried against few patterns.
  std::map<std::string, std::vector<std::size_t>, std::less<>> by_key_;
  bool is_too_long_ = false;
};

}  // namespace cronlint::docker
