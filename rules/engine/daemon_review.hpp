#pragma once

#include <string_view>
#include <vector>

#include "rules/engine/fix_reach.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {

/// Tries a fix on every daemon that a file may be for. Only a dialect that someone has stated
/// narrows those daemons down; one that cronlint has inferred does not.
class DaemonReview {
 public:
  explicit DaemonReview(const Scan& scan) : scan_(scan) {}

  /// Whether every job that works keeps its times, command, input and variables, also when the fix
  /// is applied together with the earlier accepted fixes of its line.
  bool accept(const Fix& fix);

 private:
  /// One way in which the file may be read.
  struct Reader {
    const Dialect* daemon;
    Kind kind;
  };

  [[nodiscard]] std::vector<Reader> possible_readers() const;
  bool accept_entry_fix(const Fix& fix);
  bool accept_with_earlier_fixes(const Fix& fix);
  [[nodiscard]] bool is_reencoding_harmless() const;
  [[nodiscard]] bool joins_lines(const Fix& fix) const;
  [[nodiscard]] bool completes_bad_last_line(const Fix& fix) const;
  [[nodiscard]] bool leaves_job_without_command() const;
  [[nodiscard]] bool keeps_what_works(std::string before, std::string after) const;

  const Scan& scan_;
  /// Listed when the first fix is reviewed.
  Dialects daemons_;
  /// The accepted edits of the last line that had any, in text order.
  std::vector<Edit> accepted_edits_;
};

}  // namespace cronlint
