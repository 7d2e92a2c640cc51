#pragma once

#include "core/crontab/entry.hpp"
#include "core/text/diagnostic.hpp"
#include "rules/machine/host.hpp"

namespace cronlint {

/// What a repository tells of one file.
struct Evidence {
  /// Empty where it tells none.
  std::string_view dialect;
  /// It tells of several daemons, or of one without a dialect. No other evidence can then settle
  /// it.
  bool is_conflicting = false;
  std::optional<Kind> kind;
  std::optional<Destination> destination;
  /// The rules whose faults the build itself may mend.
  std::vector<std::string_view> mended_rules;
  /// "Dockerfile:3 copies it into an Alpine image"
  std::string reason;
  /// The instruction that copies the file, with the reason as its message.
  std::optional<RelatedSpan> instruction;

  /// Else an image only holds it, or only its path tells.
  [[nodiscard]] bool is_installed() const { return instruction && (kind || destination); }
};

}  // namespace cronlint
