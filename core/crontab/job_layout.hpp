#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/crontab/entry.hpp"
#include "core/crontab/job_options.hpp"
#include "core/dialect/dialect.hpp"
#include "core/schedule/names.hpp"

namespace cronlint {

/// Which words of a line are its schedule, and what is odd about the way they stand.
struct JobLayout {
  enum class Form : std::uint8_t {
    fields,
    too_few_fields,
    too_many_fields,
    macro,
    /// Placeholders stand for an unknown number of fields.
    opaque,
  };

  Form form = Form::fields;
  std::vector<Span> words;
  /// The schedule is all of the text, not part of a crontab line.
  bool stands_alone = false;
  /// The `-` before a schedule.
  std::optional<Span> quiet_prefix;
  /// The schedule with the quotes around it.
  std::optional<Span> quoted;
  /// Blanks inside a field, as in `0, 30`. The word spans them.
  std::vector<Span> inner_blanks;
  /// The words, by index, that will be replaced before cron sees them, as bits.
  unsigned opaque_words = 0;
  /// Where the user or the command may begin.
  std::size_t end = 0;
  /// A placeholder may have taken in the user too.
  bool end_is_uncertain = false;
  /// Unset for a daemon that reads none. They stand after `end`.
  std::optional<JobOptions> options;
};

/// Finds the schedule at the start of a line. False if the line does not look like a job.
bool lay_out_job(std::string_view text, Span line, const Dialect& dialect, Kind kind,
                 bool may_be_template, JobLayout& layout);

/// The same without the short cut for plain jobs, into a fresh layout.
bool lay_out_any_job(std::string_view text, Span line, const Dialect& dialect, Kind kind,
                     bool may_be_template, JobLayout& layout);

/// Lays out a text that from `begin` on is nothing but a schedule.
JobLayout lay_out_schedule(std::string_view text, std::size_t begin, const Dialect& dialect);

/// Fills in `job.schedule` and `job.schedule_span`.
void parse_schedule(std::string_view text, const JobLayout& layout, const Dialect& dialect,
                    Job& job);

}  // namespace cronlint
