#pragma once

#include <deque>

#include "rules/analysis/environment.hpp"
#include "rules/analysis/job_script.hpp"

namespace cronlint {

/// A job's command as the shell is meant to get it. Where a stray `%` cuts it short, that is one
/// rule's to report, and the others go on to judge the whole of it.
class CommandAnalysis {
 public:
  /// What the first unescaped `%` does.
  enum class Percent : std::uint8_t { nothing, feeds_input, cuts_command, breaks_syntax };

  /// Storage is used again.
  void analyse(std::string_view source, const Entry& entry, const Dialect& dialect,
               const Environment& environment);

  /// What the daemon hands to the job's shell.
  [[nodiscard]] const JobScript& own() const { return scripts_.front(); }
  /// That, and then the scripts inside it.
  [[nodiscard]] const std::deque<JobScript>& scripts() const { return scripts_; }

  [[nodiscard]] bool has_syntax_error() const;
  [[nodiscard]] bool is_quoted_in_source(std::size_t offset) const;

  /// Offsets in its own script's text of the `%` signs that mean something to the daemon.
  std::vector<std::size_t> percents;
  Percent percent = Percent::nothing;
  /// How many of `percents`, from the first on, are meant as part of the command.
  std::size_t stray_percents = 0;
  /// The options for the daemon in front of the command, in the file.
  std::vector<Span> flags;
  /// The last of them is repeated, or is neither this daemon's nor a usual one.
  bool has_bad_flag = false;
  /// It has more `sh -c` strings, or deeper ones, than the limits allow.
  bool has_unread_scripts = false;
  /// The file has no user column, and yet the command begins with a user. The scan sets this.
  bool begins_with_user = false;

 private:
  void weigh_percents(JobScript& script);
  Percent weigh_percent(std::size_t offset);
  void find_calls(JobScript& script, const Environment& environment, std::size_t depth);

  std::deque<JobScript> scripts_{1};
  /// What stands before the `%` that is being weighed.
  shell::Script remainder_;
};

}  // namespace cronlint
