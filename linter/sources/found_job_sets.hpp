#pragma once

#include <string>
#include <vector>

#include "linter/sources/job_set.hpp"

namespace cronlint {

/// The job sets of one file. It bounds their number and size, and remembers a limit that was
/// passed, so that nothing is left unread in silence.
class FoundJobSets {
 public:
  void add(JobSet job_set);
  void add_all(FoundJobSets more);
  /// `reason` completes "the file ...", as in "has more jobs than the limit of 20,000".
  void give_up(std::string_view reason);

  /// Empty unless a limit was passed. A source should then stop reading.
  [[nodiscard]] const std::string& excess() const { return excess_; }
  [[nodiscard]] bool has_given_up() const { return !excess_.empty(); }
  [[nodiscard]] const std::vector<JobSet>& all() const { return job_sets_; }

 private:
  std::vector<JobSet> job_sets_;
  std::size_t bytes_ = 0;
  std::string excess_;
};

}  // namespace cronlint
