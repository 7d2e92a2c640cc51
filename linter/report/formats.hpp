#pragma once

#include <array>
#include <memory>
#include <string_view>

#include "linter/report/reporter.hpp"

namespace cronlint {

std::unique_ptr<Reporter> make_text_reporter(const ReportOptions& options);
std::unique_ptr<Reporter> make_rich_reporter(const ReportOptions& options);
std::unique_ptr<Reporter> make_json_reporter(const ReportOptions& options);
std::unique_ptr<Reporter> make_sarif_reporter(const ReportOptions& options);
std::unique_ptr<Reporter> make_github_reporter(const ReportOptions& options);
std::unique_ptr<Reporter> make_gitlab_reporter(const ReportOptions& options);
std::unique_ptr<Reporter> make_checkstyle_reporter(const ReportOptions& options);

struct Format {
  std::string_view name;
  std::unique_ptr<Reporter> (*make_reporter)(const ReportOptions&);
  /// It is read by a CI service, and is only for `check`.
  bool is_for_ci = false;
  /// That service finds a file only by its path from the top of the repository.
  bool names_from_project = false;
};

inline constexpr auto formats = std::to_array<Format>({
    {"text", make_text_reporter},
    {"rich", make_rich_reporter},
    {"json", make_json_reporter},
    {"sarif", make_sarif_reporter, true, true},
    {"github", make_github_reporter, true, true},
    {"gitlab", make_gitlab_reporter, true, true},
    {"checkstyle", make_checkstyle_reporter, true},
});

}  // namespace cronlint
