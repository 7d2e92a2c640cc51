#pragma once

#include <string>

#include "core/text/encoding.hpp"
#include "rules/lint.hpp"

namespace cronlint::test {

/// What a change to a file does to the jobs that worked, on the daemons that the file may be for.
struct Harm {
  /// Empty if there is none.
  std::string description;
  /// How many jobs, over all daemons, had to stay the same.
  std::size_t working_jobs = 0;
};

/// `report` is of `before`.
Harm find_harm(const SourceText& before, const SourceText& after, const Report& report);

}  // namespace cronlint::test
