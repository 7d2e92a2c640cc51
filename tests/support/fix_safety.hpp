#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/crontab/entry.hpp"
#include "core/text/encoding.hpp"

namespace cronlint::test {

/// What a change to a file does to the jobs that worked, on the daemons that the file may be for.
struct Harm {
  /// Empty if there is none.
  std::string description;
  /// How many jobs, over all daemons, had to stay the same.
  std::size_t working_jobs = 0;
};

/// What the test itself says of a file. It never comes from a report, since a wrong guess of
/// cronlint's would then hide the harm that it leads to.
struct Stated {
  /// One of `modelled_daemons`. Unset, the file may be for any of them.
  std::optional<std::string> daemon;
  /// Unset, the file may be of either kind.
  std::optional<Kind> kind;
};

Harm find_harm(const SourceText& before, const SourceText& after, const Stated& stated);

/// As `find_harm`, for a lone schedule of the dialect "github" or "kubernetes".
Harm find_schedule_harm(const std::string& before, const std::string& after,
                        std::string_view dialect);

}  // namespace cronlint::test
