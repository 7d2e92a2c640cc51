#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/text/encoding.hpp"
#include "linter/config/config.hpp"
#include "linter/recognition/path_hints.hpp"
#include "linter/request/request.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

/// A file to check.
struct Target {
  enum class Origin : std::uint8_t {
    standard_input,
    named,
    /// Its content has yet to show that it holds jobs.
    guessed,
    included,
    /// Only its name and mode matter.
    unread,
  };

  /// As reports show it.
  std::string name;
  std::string absolute;
  /// What to open, where that is not `name`: a link's target inside an image.
  std::string resolved;
  Origin origin = Origin::named;
  const Config* config = nullptr;
  const Installation* installation = nullptr;
  /// Piped text that no option gives a name. It is not in the current folder, whatever that is
  /// called.
  bool is_nameless = false;
  Hint hint = Hint::ruled_out;
  /// For standard input, which then counts only as far as a walk would take it.
  bool is_guessed_too = false;
  /// What else it may be.
  FileType type = FileType::other;
  /// It was not named, but its jobs depend on a file that was. It is checked and never fixed.
  bool is_only_dependent = false;
  /// For a link that a walk has found: the real path of its file.
  std::string link_destination;
  /// A walk has found a link that leads out of the folder that was given.
  bool lies_outside_given_folder = false;
  /// For a file that a walk has found: how many bytes at the end of `absolute` lie below its start.
  std::size_t walked_size = 0;

  [[nodiscard]] const std::string& location() const { return resolved.empty() ? name : resolved; }
};

struct TargetText {
  SourceText text;
  bool is_crontab = false;
  /// For a file that is no crontab: the sources that may find jobs in it.
  std::vector<const Source*> sources;
  /// Tells the user what a named or piped file is, should none of them find one.
  std::string notice;
};

Result<TargetText, Failure> read_target(const FileTree& tree, const Request& request,
                                        const Target& target, Repository& repository);

}  // namespace cronlint
