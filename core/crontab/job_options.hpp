#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/dialect/dialect.hpp"
#include "core/text/span.hpp"

namespace cronlint {

/// What dcron reads between a job's schedule and its command: `ID=a FREQ=1d/10m AFTER=b/30m,c`.
struct JobOptions {
  /// A word over which the daemon drops the line.
  struct Fault {
    Span span;
    std::string_view message;
  };

  /// From the first option to the last; empty, where the command may begin, if there is none.
  Span span;
  std::optional<Span> id;
  /// The least time between two runs, without the delay for a retry: "1d".
  std::optional<Span> frequency;
  /// The names of the jobs that this one waits for.
  std::vector<Span> awaited;
  std::optional<Fault> fault;
};

/// Whether the word begins with `ID=`, `FREQ=` or `AFTER=`.
bool is_job_option(std::string_view word);

/// Reads the options at the start of `rest`, which follows a schedule that begins with
/// `schedule_word`.
JobOptions read_job_options(std::string_view text, Span schedule_word, Span rest,
                            const Dialect& dialect);

}  // namespace cronlint
