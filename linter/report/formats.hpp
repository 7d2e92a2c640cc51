#pragma once

#include "linter/report/reporter.hpp"

namespace cronlint {

std::unique_ptr<Reporter> make_text_reporter(ColumnUnit unit, bool color, bool rich);
std::unique_ptr<Reporter> make_json_reporter(ColumnUnit unit);
std::unique_ptr<Reporter> make_sarif_reporter(ColumnUnit unit);
std::unique_ptr<Reporter> make_github_reporter(ColumnUnit unit);
std::unique_ptr<Reporter> make_gitlab_reporter();
std::unique_ptr<Reporter> make_checkstyle_reporter(ColumnUnit unit);

}  // namespace cronlint
