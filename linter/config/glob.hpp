#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace cronlint {

/// A pattern as in .gitignore, for paths below one folder.
class Glob {
 public:
  /// `./a`, `a//b` and `a[` match nothing in git. A configuration takes them as they were meant.
  enum class Slips : std::uint8_t { forgiven, match_nothing };

  explicit Glob(std::string_view pattern, Slips slips = Slips::forgiven);

  /// `path` is relative to that folder.
  [[nodiscard]] bool matches(std::string_view path, bool is_folder) const;
  /// Whether it matches the file or a folder that the file is in.
  [[nodiscard]] bool covers(std::string_view path) const;
  /// Texts that are all in "/PATH/" for each path that it matches: "/doc/" and ".txt/" for
  /// `doc/*.txt`. There is at least one.
  [[nodiscard]] std::vector<std::string> literals() const;
  /// It began with `!`.
  [[nodiscard]] bool is_negated() const { return negated_; }

 private:
  std::vector<std::string> parts_;
  bool negated_ = false;
  bool folders_only_ = false;
};

/// The last glob that covers the file decides.
bool is_covered(const std::vector<Glob>& globs, std::string_view path);

}  // namespace cronlint
