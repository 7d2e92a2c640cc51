#pragma once

#include "core/crontab/reader.hpp"

namespace cronlint {

/// Whether a comment is a job that has been put out of use.
bool is_commented_job(std::string_view comment);

/// Of the comment lines right above a job, those that describe it: the last paragraph, after any
/// commented-out job or legend. Empty if there are none.
Span description_in(std::string_view text, Span comments);

/// Whether other jobs, with another schedule, follow this one without a break.
bool heads_different_jobs(std::string_view text, const Entry& entry);

}  // namespace cronlint
