#pragma once

#include <memory>

#include "core/text/encoding.hpp"
#include "core/text/offset_map.hpp"
#include "linter/installs/placement.hpp"
#include "rules/engine/embedding.hpp"
#include "rules/settings.hpp"

namespace cronlint {

class Repository;

/// A part of an excerpt that the file does not show as it is.
struct Remark {
  Span span;
  /// Added to each diagnostic that begins there.
  std::string text;
  /// For a part that the file leaves out: a fix of it inserts this, with the new text for `{}`.
  std::optional<Edit> insertion;
};

/// Crontab text, or a lone schedule, in a file.
struct JobSet {
  /// With the job set's own dialect, kind, zone and scope.
  Settings settings;
  /// Unset where the job set is the whole file.
  std::optional<SourceText> excerpt;
  /// From the excerpt to the file.
  OffsetMap map;
  /// What `settings` point to.
  std::unique_ptr<Embedding> embedding;
  std::vector<Remark> remarks;
  /// Lines of the file that other job sets have too, such as a directive for the whole file.
  std::vector<Span> shared;
  /// Where its one job stands in the file, if that is put together from several places.
  std::optional<Span> extent;
  /// Its jobs are not started for now.
  bool is_suspended = false;
  /// Where its jobs end up. Null if nothing tells.
  std::shared_ptr<const Placement> placement;
  /// What the placement points into, where the job set must keep that alive.
  std::shared_ptr<Repository> repository;
  /// For lines that commands print: those commands, and their here-documents.
  std::vector<Span> printing_commands;
  /// Where in the file a comment about the line at an offset of the excerpt would go.
  std::map<std::size_t, std::size_t> comment_places;
};

}  // namespace cronlint
