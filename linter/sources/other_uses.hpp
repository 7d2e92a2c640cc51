#pragma once

#include <set>
#include <span>
#include <string>
#include <unordered_set>
#include <vector>

#include "linter/sources/source.hpp"

namespace cronlint {

/// Whether one of the patterns that scripts look for in a crontab, as with `grep`, may match the
/// words at a span. A regular expression, or an unknown pattern, may match any.
bool any_guard_depends_on(const std::set<std::string>& guards, std::string_view text, Span span);

/// Tells whether the rest of a script or a YAML file depends on the text of one of its jobs. A
/// `grep` guard may repeat that text, an `if:` may compare it, and a YAML alias may share it. A fix
/// that changed only the job would then break them.
class OtherUses {
 public:
  OtherUses(std::string_view file, std::span<const JobSet> job_sets, bool is_yaml);

  /// `span` is a part of the job set's excerpt.
  [[nodiscard]] bool depend_on(const JobSet& job_set, Span span) const;

 private:
  /// The words of the file that are neither in a job nor in a comment.
  std::unordered_set<std::string> other_words_;
  std::vector<Span> anchored_;
  /// A workflow may hand its schedule to a script, or call another of the repository, which may
  /// compare it.
  bool passes_schedule_on_ = false;
};

}  // namespace cronlint
