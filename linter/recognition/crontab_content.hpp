#pragma once

#include "core/text/encoding.hpp"
#include "linter/recognition/path_hints.hpp"

namespace cronlint {

/// Whether a text is a crontab, however faulty. A file called `crontab` is one unless it is a
/// script. A file whose path does not mention cron is one only if nearly all its lines are jobs.
bool holds_crontab(std::string_view path, const SourceText& source, Hint hint);

/// A quick test of a file's first bytes. If it fails, so would `holds_crontab` on the whole file.
bool may_begin_crontab(std::string_view start, Hint hint);

/// Whether a text has several lines, and none of them is even a faulty job.
bool has_nothing_like_a_job(std::string_view path, const SourceText& source);

/// Whether the content leaves no doubt that the file is a crontab. A Makefile that sets a variable
/// does leave doubt, whatever it is called.
bool is_plainly_crontab(std::string_view path, const SourceText& source);

}  // namespace cronlint
