#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "core/crontab/entry.hpp"
#include "core/text/diagnostic.hpp"
#include "linter/installs/followed_machines.hpp"

namespace cronlint {

/// Where a set of jobs ends up, and why cronlint thinks so.
struct Placement {
  /// How sure it is that the jobs run there, from the least to the most.
  enum class Basis : std::uint8_t {
    /// Only the file's path or its content tells.
    sign,
    /// An image has the file, but nothing was seen to give it to cron.
    held_by_image,
    installed_by_script,
    installed_in_image,
    /// The image also starts a scheduler.
    scheduled_in_image,
  };

  /// How the scheduler gets at the place. A machine may have the same jobs in several places, and
  /// the last of these that applies tells the most.
  enum class Reach : std::uint8_t {
    not_read,
    name_is_skipped,
    spool,
    system_file,
    named_to_daemon
  };

  Basis basis = Basis::sign;
  /// Its machine is null for `Basis::sign`.
  FollowedMachine origin;
  Reach reach = Reach::not_read;

  /// Empty where it is not known.
  std::string_view dialect;
  /// There are several daemons, or one without a dialect, so no weaker sign may settle the dialect.
  bool is_conflicting = false;
  /// The label of a scheduler that reads the jobs, and that cronlint has no dialect for.
  std::string_view unknown_scheduler;
  std::optional<Kind> kind;
  /// What the rules get to know: the machine, and the path on it.
  std::optional<Installation> installation;

  TextEdits edits;
  /// Other lines share the installed file with these, and may set variables.
  bool has_other_lines = false;
  /// Some of them come after these.
  bool has_later_lines = false;

  /// Such as "Dockerfile:3 copies it to /etc/cron.d/jobs in a Debian 12 image".
  std::string reason;
  /// The place that the reason names.
  std::optional<RelatedSpan> instruction;
  /// How the daemon and the place were worked out, a sentence each.
  std::vector<std::string> steps;

  [[nodiscard]] bool is_installed() const { return basis >= Basis::installed_by_script; }
  /// Of two placements of the same jobs, the one with the greater rank is the better guess.
  [[nodiscard]] auto rank() const { return std::tuple(basis, reach, origin.precedence); }
};

/// Lines of one crontab that commands in one file of the repository print.
struct WrittenCrontab {
  Placement placement;
  const RepositoryFile* file = nullptr;
  /// Each is a `Content::Printed`.
  std::vector<ContentPart> parts;
  /// They are all of the crontab, and each is surely printed.
  bool is_whole = false;
  /// Where the file names the crontab; empty if it does not.
  Span name;
};

/// A file or a folder of the repository, with its placement.
struct PlacedPath {
  std::string path;
  Placement placement;
  /// For a folder: which of its files the machine lacks.
  std::function<bool(const std::string&)> excludes;
};

/// What a machine does with the repository's text.
struct MachinePlacements {
  std::vector<PlacedPath> copied;
  std::vector<WrittenCrontab> written;
};

}  // namespace cronlint
